/**
 * A draft of JSON Schema.
 *
 * @example
 * const dialect: Dialect = 'draft-04';
 * expect(conforms(0, jsonSchema({ minimum: 0, exclusiveMinimum: true }, { dialect }))).toBe(false);
 */
export type Dialect = 'draft-04' | 'draft-06' | 'draft-07' | 'draft-2019-09' | 'draft-2020-12';

export const METASCHEMA_URIS: Readonly<Record<Dialect, string>> = {
  'draft-04': 'http://json-schema.org/draft-04/schema#',
  'draft-06': 'http://json-schema.org/draft-06/schema#',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'draft-2019-09': 'https://json-schema.org/draft/2019-09/schema',
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
};

export const DIALECTS = Object.keys(METASCHEMA_URIS) as Dialect[];

const bare = (uri: string): string => uri.replace(/^https?:|#$/g, '');
const BY_BARE_URI = new Map(DIALECTS.map((dialect) => [bare(METASCHEMA_URIS[dialect]), dialect]));
// Draft 05 only reworded draft 04, and has no metaschema of its own.
BY_BARE_URI.set('//json-schema.org/draft-05/schema', 'draft-04');

/** Whether a `$schema` is the one that stood for whichever draft was the latest, and so names none. */
export function isUnversioned(uri: unknown): boolean {
  return typeof uri === 'string' && bare(uri) === '//json-schema.org/schema';
}

/** The draft that a `$schema` names, however its scheme and last `#` are written. */
export function dialectOf(uri: string): Dialect | undefined {
  return BY_BARE_URI.get(bare(uri));
}
