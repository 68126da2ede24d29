import { unlessThrown } from '@ratify/core/engine';
import { child, type Location } from '../../schema/link/location';
import { memoize } from '../../schema/rules/memoize';
import type { ApiDocument, ObjectLocation } from '../document/api-document';
import { securitySchemes } from '../document/security-requirements';

/** The names under which a document's API keys travel. */
export type ApiKeys = Readonly<Record<'headers' | 'query' | 'cookies', readonly string[]>>;

export const apiKeysOf = memoize((api: ApiDocument): ApiKeys => {
  // A broken scheme fails only a check of security that needs it.
  const read = (location: Location): ObjectLocation =>
    unlessThrown(() => api.objectAt(location)) ?? { ...location, value: {} };
  const all = read(securitySchemes(api));
  const schemes = Object.keys(all.value).map((name) => read(child(all, name)).value);
  const says = (value: unknown, word: string): boolean => typeof value === 'string' && value.toLowerCase() === word;
  const namesIn = (place: string): string[] =>
    schemes.filter((scheme) => says(scheme.type, 'apikey') && says(scheme.in, place)).map(({ name }) => String(name));
  return { headers: namesIn('header'), query: namesIn('query'), cookies: namesIn('cookie') };
});
