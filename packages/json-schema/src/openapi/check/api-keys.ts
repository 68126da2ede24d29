import { SchemaError } from '@ratify/core';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { child, type Location } from '../../schema/link/location';
import type { ApiDocument } from '../document/api-document';
import { securitySchemes } from '../document/security-requirements';

/** The names under which a document's API keys travel. */
export type ApiKeys = Readonly<Record<'headers' | 'query' | 'cookies', readonly string[]>>;

export function apiKeysOf(api: ApiDocument): ApiKeys {
  const all = readable(api, securitySchemes(api));
  const schemes = Object.keys(all.value).map((name) => readable(api, child(all, name)).value);
  const says = (value: unknown, word: string): boolean => typeof value === 'string' && value.toLowerCase() === word;
  const namesIn = (place: string): string[] =>
    schemes.filter((scheme) => says(scheme.type, 'apikey') && says(scheme.in, place)).map(({ name }) => String(name));
  return { headers: namesIn('header'), query: namesIn('query'), cookies: namesIn('cookie') };
}

/** A broken scheme fails only a test that checks security. */
function readable(api: ApiDocument, location: Location): Location & { value: JsonObject } {
  try {
    if (isJsonObject(location.value)) return api.objectAt(location);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
  }
  return { ...location, value: {} };
}
