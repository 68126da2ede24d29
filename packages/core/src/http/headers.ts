import { isObject } from '../values/kind';
import { defineProperty } from '../values/property';

/** By lower-case name. Values are text, and `set-cookie` is a list. */
export type HeaderValues = Readonly<Record<string, string | readonly string[]>>;

/** Takes an object, a `Headers`, an `AxiosHeaders`, a Map or a list of pairs. */
export function readHeaders(source: unknown): HeaderValues {
  const headers: Record<string, string | string[]> = {};
  if (!isObject(source)) return headers;
  const pairs = Symbol.iterator in source ? (source as Iterable<[string, unknown]>) : Object.entries(source);
  for (const [spelling, held] of pairs) {
    const name = String(spelling).toLowerCase();
    for (const value of Array.isArray(held) ? held : [held]) {
      if (value === undefined || value === null) continue;
      const earlier = Object.hasOwn(headers, name) ? headers[name] : undefined;
      if (name === 'set-cookie') headers[name] = [...(earlier ?? []), String(value)];
      else if (earlier === undefined) defineProperty(headers, name, String(value));
      else defineProperty(headers, name, `${earlier}${name === 'cookie' ? '; ' : ', '}${value}`);
    }
  }
  // Some `Headers` join the cookies when they are iterated.
  const cookies = (source as Partial<Headers>).getSetCookie?.();
  if (cookies?.length) headers['set-cookie'] = cookies;
  return headers;
}

/** The pairs in Node's `rawHeaders`, where names and values take turns. Clients and apps leave those as they came. */
export function rawPairs(raw: readonly string[] = []): string[][] {
  const pairs = [];
  for (let at = 0; at < raw.length; at += 2) pairs.push([raw[at], raw[at + 1]]);
  return pairs;
}

/** A header's value, by its name in any case. */
export function headerOf(headers: HeaderValues, name: string): string | readonly string[] | undefined {
  const key = name.toLowerCase();
  return Object.hasOwn(headers, key) ? headers[key] : undefined;
}
