import { DIALECTS, type Dialect } from './dialect';

/** What a keyword holds: a subschema or a list of them, a map of them, or plain data. */
export type Holds = 'schemas' | 'map' | 'data';

export interface Keyword {
  readonly holds: Holds;
  /** A `structure` keyword names or gathers schemas, and a `note` only describes. Some value can fail the others. */
  readonly role: 'validation' | 'applicator' | 'structure' | 'note';
}

type Row = [names: string, holds: Holds, role: Keyword['role'], from?: Dialect, to?: Dialect];

const ROWS: Row[] = [
  ['type enum minimum maximum exclusiveMinimum exclusiveMaximum multipleOf', 'data', 'validation'],
  ['minLength maxLength pattern minItems maxItems uniqueItems', 'data', 'validation'],
  ['required minProperties maxProperties', 'data', 'validation'],
  ['const', 'data', 'validation', 'draft-06'],
  ['dependentRequired minContains maxContains', 'data', 'validation', 'draft-2019-09'],

  ['not additionalProperties items anyOf oneOf', 'schemas', 'applicator'],
  ['properties patternProperties dependencies', 'map', 'applicator'],
  ['additionalItems', 'schemas', 'applicator', 'draft-04', 'draft-2019-09'],
  ['contains propertyNames', 'schemas', 'applicator', 'draft-06'],
  ['if then else', 'schemas', 'applicator', 'draft-07'],
  ['dependentSchemas', 'map', 'applicator', 'draft-2019-09'],
  ['unevaluatedItems unevaluatedProperties', 'schemas', 'applicator', 'draft-2019-09'],
  ['prefixItems', 'schemas', 'applicator', 'draft-2020-12'],

  ['allOf', 'schemas', 'structure'],
  ['definitions $defs', 'map', 'structure'],
  ['$schema $ref format', 'data', 'structure'],
  ['id', 'data', 'structure', 'draft-04', 'draft-04'],
  ['$id', 'data', 'structure', 'draft-06'],
  ['$anchor $vocabulary', 'data', 'structure', 'draft-2019-09'],
  ['$recursiveAnchor $recursiveRef', 'data', 'structure', 'draft-2019-09', 'draft-2019-09'],
  ['$dynamicAnchor $dynamicRef', 'data', 'structure', 'draft-2020-12'],

  ['title description default examples deprecated readOnly writeOnly $comment', 'data', 'note'],
  ['contentEncoding contentMediaType', 'data', 'note'],
  ['contentSchema', 'schemas', 'note', 'draft-2019-09'],
];

export function keywordsOf(dialect: Dialect): Map<string, Keyword> {
  const age = DIALECTS.indexOf(dialect);
  const keywords = new Map<string, Keyword>();
  for (const [names, holds, role, from = 'draft-04', to = 'draft-2020-12'] of ROWS) {
    if (age < DIALECTS.indexOf(from) || age > DIALECTS.indexOf(to)) continue;
    for (const name of names.split(' ')) keywords.set(name, { holds, role });
  }
  return keywords;
}

export const IN_SOME_DRAFT: ReadonlySet<string> = new Set(ROWS.flatMap(([names]) => names.split(' ')));

/** Whether some value can fail a keyword, or a schema that it leads to. */
export function isChecking(name: string, { keywords }: { keywords: ReadonlyMap<string, Keyword> }): boolean {
  const role = keywords.get(name)?.role;
  return (
    role === 'validation' || role === 'applicator' || /^(?:allOf|format|\$(?:ref|dynamicRef|recursiveRef))$/.test(name)
  );
}

export const OPENAPI_WORDS = ['example', 'nullable', 'discriminator', 'xml', 'externalDocs'];

/** Whether a key that no draft knows has a place in a schema all the same. */
export function isAnnotation(key: string, isInApi: boolean): boolean {
  return key.startsWith('x-') || (isInApi && OPENAPI_WORDS.includes(key));
}
