import { SchemaError } from '@ratify/core';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { child, type Location } from '../../schema/link/location';
import type { ApiDocument } from '../document/api-document';

/** The names under which a document's API keys travel. */
export type ApiKeys = Readonly<Record<'headers' | 'query' | 'cookies', readonly string[]>>;

export function apiKeysOf(api: ApiDocument): ApiKeys {
  const written =
    api.version === '2.0'
      ? child(api.root, 'securityDefinitions')
      : child(child(api.root, 'components'), 'securitySchemes');
  const all = readable(api, written);
  const schemes = Object.keys(all.value).map((name) => readable(api, child(all, name)).value);
  const namesIn = (place: string): string[] =>
    schemes.filter((scheme) => scheme.type === 'apiKey' && scheme.in === place).map(({ name }) => String(name));
  return { headers: namesIn('header'), query: namesIn('query'), cookies: namesIn('cookie') };
}

/** Security is not checked, so a broken scheme fails no test. */
function readable(api: ApiDocument, location: Location): Location & { value: JsonObject } {
  try {
    if (isJsonObject(location.value)) return api.objectAt(location);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
  }
  return { ...location, value: {} };
}
