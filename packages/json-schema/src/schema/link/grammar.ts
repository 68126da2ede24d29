import { memoize } from '../rules/memoize';
import { DIALECTS, type Dialect } from './dialect';
import { type Keyword, keywordsOf } from './keywords';

/** How the schemas of a document are to be read. */
export interface Grammar {
  /** The draft whose metaschema judges the keywords. */
  readonly dialect: Dialect;
  readonly keywords: ReadonlyMap<string, Keyword>;
  /** Keywords beside a `$ref` are ignored. */
  readonly refStandsAlone: boolean;
  /** The keywords that let null through. */
  readonly nullable?: readonly string[];
  readonly openApi?: OpenApiVersion;
  /** A tuple and an exclusive bound may be written as in any draft. */
  readonly takesAnySpelling?: boolean;
  /** Schemas are read as their authors meant them. That is so unless the option `asSpecified` is given. */
  readonly asMeant?: boolean;
  /** The `strict` option. */
  readonly strict?: boolean;
}

/** What the options say of reading schemas. */
export type Reading = Pick<Grammar, 'asMeant' | 'strict'>;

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
  const common = { dialect, keywords, openApi, takesAnySpelling: true } as const;
  if (openApi === '3.1') return { ...common, refStandsAlone: false };
  for (const name of ['$id', '$schema', '$anchor', '$dynamicAnchor']) keywords.delete(name);
  return { ...common, refStandsAlone: true, nullable: [openApi === '2.0' ? 'x-nullable' : 'nullable'] };
}

export function withReading(grammar: Grammar, { asMeant, strict }: Reading): Grammar {
  const read = asMeant ? meantGrammar(grammar) : grammar;
  return strict ? { ...read, strict } : read;
}

/** Every known keyword counts wherever it is written: beside a `$ref`, and in a draft that lacks it. */
const meantGrammar = memoize((grammar: Grammar): Grammar => {
  const own = draftGrammar(grammar.dialect).keywords;
  const others = DIALECTS.flatMap((dialect) => [...draftGrammar(dialect).keywords]).filter(
    ([name]) => !own.has(name) && name !== 'id',
  );
  const keywords = new Map([...others, ...grammar.keywords]);
  const nullable = ['nullable', 'x-nullable'];
  return { ...grammar, keywords, nullable, refStandsAlone: false, takesAnySpelling: true, asMeant: true };
});

/** The grammar that a `$schema` or `jsonSchemaDialect` names in an API, where OpenAPI's own keywords still count. */
export function inApi(grammar: Grammar, openApi: OpenApiVersion | undefined): Grammar {
  return { ...grammar, openApi, takesAnySpelling: true };
}
