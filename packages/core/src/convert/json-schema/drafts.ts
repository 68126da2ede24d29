import { duplicates } from '../../values/duplicates';

export type Keywords = Record<string, unknown>;

/** How one draft of JSON Schema spells what every draft can say. */
export interface Draft {
  readonly name: 'draft-2020-12' | 'draft-07' | 'draft-03';
  readonly uri: string;
  readonly definitions: string;
  /** The draft's own names for the formats that it defines as Ratify does. */
  readonly formats: Readonly<Record<string, string | undefined>>;
  anyOf(members: Keywords[]): Keywords;
  allOf(members: Keywords[]): Keywords;
  not(inner: Keywords): Keywords;
}

const sameNames = (...formats: string[]): Draft['formats'] => Object.fromEntries(formats.map((name) => [name, name]));

const SHARED_FORMATS = sameNames('email', 'uri', 'date', 'date-time', 'ipv6', 'regex');

const DRAFT_07: Draft = {
  name: 'draft-07',
  uri: 'http://json-schema.org/draft-07/schema#',
  definitions: 'definitions',
  formats: { ...SHARED_FORMATS, ...sameNames('time', 'hostname', 'ipv4') },
  anyOf: (anyOf) => ({ anyOf }),
  allOf: (allOf) => ({ allOf }),
  not: (not) => ({ not }),
};

export const DRAFTS: readonly Draft[] = [
  {
    ...DRAFT_07,
    name: 'draft-2020-12',
    uri: 'https://json-schema.org/draft/2020-12/schema',
    definitions: '$defs',
    formats: { ...DRAFT_07.formats, uuid: 'uuid' },
  },
  DRAFT_07,
  {
    name: 'draft-03',
    uri: 'http://json-schema.org/draft-03/schema#',
    definitions: 'definitions',
    // This draft has a `time` too, but one without an offset.
    formats: { ...SHARED_FORMATS, hostname: 'host-name', ipv4: 'ip-address' },
    // This draft forbids a repeated member.
    anyOf: (members) => {
      const repeated = new Map(duplicates(members));
      return { type: members.filter((_, at) => !repeated.has(at)) };
    },
    allOf: (members) => ({ extends: members }),
    not: (inner) => ({ disallow: [inner] }),
  },
];
