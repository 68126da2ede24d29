import { SchemaError } from '@ratify/core';
import { quote, show } from '@ratify/core/engine';
import { isJsonObject } from '../../json/is-json-object';
import { DIALECTS, dialectOf, isUnversioned } from './dialect';
import { draftGrammar, type Grammar, openApiGrammar } from './grammar';

const VOCABULARY = /^https:\/\/json-schema\.org\/draft\/(?:2019-09|2020-12)\/vocab\//;
const OPENAPI = /^https:\/\/spec\.openapis\.org\/oas\/3\.[12]\/(?:dialect|vocab)\//;

/** The grammar that a `$schema` names: a draft, or a metaschema that `supplied` has and that builds on one. */
export function declaredGrammar(uri: unknown, supplied: (uri: string) => unknown, seen: unknown[] = []): Grammar {
  if (typeof uri === 'string' && !seen.includes(uri)) {
    const dialect = dialectOf(uri);
    if (dialect) return draftGrammar(dialect);
    if (isUnversioned(uri)) return draftGrammar('draft-2020-12');
    if (OPENAPI.test(uri)) return openApiGrammar('3.1');
    const metaschema = supplied(uri);
    if (isJsonObject(metaschema)) {
      return narrowed(declaredGrammar(metaschema.$schema, supplied, [...seen, uri]), metaschema.$vocabulary);
    }
  }
  throw new SchemaError(
    `Unknown $schema ${typeof uri === 'string' ? quote(uri) : show(uri)}. ` +
      `Name one of ${DIALECTS.join(', ')} by its URI, or give the metaschema in the "schemas" option`,
  );
}

function narrowed(grammar: Grammar, vocabularies: unknown): Grammar {
  if (!isJsonObject(vocabularies)) return grammar;
  const uris = Object.keys(vocabularies);
  const unknown = uris.find((uri) => vocabularies[uri] === true && !VOCABULARY.test(uri) && !OPENAPI.test(uri));
  if (unknown)
    throw new SchemaError(`The metaschema requires the vocabulary ${quote(unknown)}, which is not supported`);
  const inUse = ({ role }: { role: string }): boolean =>
    role === 'structure' || role === 'note' || uris.some((uri) => uri.endsWith(`/vocab/${role}`));
  return { ...grammar, keywords: new Map([...grammar.keywords].filter(([, keyword]) => inUse(keyword))) };
}
