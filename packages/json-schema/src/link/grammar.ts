import type { Dialect } from './dialect';
import { type Keyword, keywordsOf } from './keywords';

/** How the schemas of a document are to be read. */
export interface Grammar {
  /** The draft whose metaschema judges the keywords. */
  readonly dialect: Dialect;
  readonly keywords: ReadonlyMap<string, Keyword>;
  /** Keywords beside a `$ref` are ignored. */
  readonly refStandsAlone: boolean;
  /** The keyword that lets null through, if there is one. */
  readonly nullable?: string;
  readonly openApi?: OpenApiVersion;
}

export type OpenApiVersion = '2.0' | '3.0' | '3.1';

const drafts: Partial<Record<Dialect, Grammar>> = {};

export function draftGrammar(dialect: Dialect): Grammar {
  drafts[dialect] ??= { dialect, keywords: keywordsOf(dialect), refStandsAlone: dialect.startsWith('draft-0') };
  return drafts[dialect];
}

/** The older versions lack keywords such as `const`. Whoever writes one there means it, so it is checked. */
export function openApiGrammar(openApi: OpenApiVersion): Grammar {
  const dialect = 'draft-2020-12';
  const keywords = keywordsOf(dialect);
  if (openApi === '3.1') return { dialect, keywords, refStandsAlone: false, openApi };
  for (const name of ['$id', '$schema', '$anchor', '$dynamicAnchor']) keywords.delete(name);
  return { dialect, keywords, refStandsAlone: true, nullable: openApi === '2.0' ? 'x-nullable' : 'nullable', openApi };
}
