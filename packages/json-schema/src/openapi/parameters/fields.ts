import { addTo, type KeywordProblem } from '@ratify/core/engine';
import { decode } from '../../schema/link/uri';
import { Typed, type Untyped } from './typed-value';

/** One `name=value` of a query, a cookie header, a matrix parameter or a form. */
export interface SentField {
  readonly name: string;
  readonly value: Untyped;
  /** The value before it was decoded, where a comma can be told from `%2C`. */
  readonly encoded?: string;
  /** The media type that a part of a multipart form states. */
  readonly type?: string | undefined;
  /** The digits of the long integers in a part of JSON. */
  readonly sent?: unknown;
  /** The bytes of a JSON part that may have been meant as a file. */
  readonly file?: Uint8Array | undefined;
}

/** A field that is not sent as `encoding` says: in another style, or as another media type. */
export interface EncodingFault {
  /** Its key in the form, and in `encoding`. */
  readonly name: string;
  readonly actual: string;
  readonly problem: KeywordProblem;
}

/** Deeper than this, brackets are taken as part of a name. */
export const MOST_BRACKETS = 32;

export function queryFields(query: string): SentField[] {
  return splitFields(query.replaceAll('+', '%20'), '&');
}

export function cookieFields(header: string): SentField[] {
  const pairs = header.split(';').map((pair) => pair.trim().replace(/^([^=]*)="(.*)"$/s, '$1=$2'));
  return splitFields(pairs.join(';'), ';');
}

export function splitFields(text: string, separator: string): SentField[] {
  return text
    .split(separator)
    .filter(Boolean)
    .map((pair) => {
      const [name, encoded = ''] = splitPair(pair);
      return { name: percentDecode(name), value: percentDecode(encoded), encoded };
    });
}

/** A stray `%` stays as it is, and what is around it is still decoded, as servers do. */
export function percentDecode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, decode);
}

/** For a message. */
export function writeFields(fields: readonly SentField[]): string {
  return fields.map(({ name, value }) => `${name}=${value instanceof Typed ? value.value : value}`).join('&');
}

export function splitPair(pair: string): [name: string, value?: string] {
  const equals = pair.indexOf('=');
  return equals < 0 ? [pair] : [pair.slice(0, equals), pair.slice(equals + 1)];
}

/** By name. One that is repeated holds a list. */
export function groupFields(fields: readonly SentField[]): Map<string, Untyped> {
  const lists = new Map<string, Untyped[]>();
  for (const { name, value } of fields) addTo(lists, name, value);
  return new Map([...lists].map(([name, values]) => [name, values.length === 1 ? values[0] : values]));
}

/** The keys in the brackets of `filter[price][max]`, for the name `filter`. `undefined` if the field is another's. */
export function bracketedKeys(field: string, name: string): string[] | undefined {
  if (field === name) return [];
  if (!field.startsWith(`${name}[`) || !field.endsWith(']')) return undefined;
  const keys = field.slice(name.length + 1, -1).split('][');
  return keys.length > MOST_BRACKETS ? [keys.join('][')] : keys;
}

/** What fields such as `filter[price][max]=9` and `filter[tags][]=new` make up. `undefined` if there are none. */
export function nestFields(fields: readonly SentField[], name: string): Untyped {
  const entries = fields.flatMap(({ name: field, value }): Entry[] => {
    const keys = bracketedKeys(field, name);
    return keys ? [{ keys, value }] : [];
  });
  return entries.length > 0 ? nest(entries) : undefined;
}

interface Entry {
  readonly keys: readonly string[];
  readonly value: Untyped;
}

/** Entries that contradict each other, such as `a=1` and `a[b]=2`, make a list, so that neither is lost. */
function nest(entries: readonly Entry[]): Untyped {
  const items: Untyped[] = [];
  const keyed = new Map<string, Entry[]>();
  for (const { keys, value } of entries) {
    const inner = { keys: keys.slice(1), value };
    if (keys[0]) addTo(keyed, keys[0], inner);
    else items.push(keys.length === 0 ? value : nest([inner]));
  }
  if (keyed.size > 0) items.push(new Map([...keyed].map(([key, held]) => [key, nest(held)])));
  return items.length > 1 || entries.some(({ keys }) => keys[0] === '') ? items : items[0];
}
