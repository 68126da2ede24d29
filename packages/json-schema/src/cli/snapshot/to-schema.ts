import { compareText } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import type { Shape } from '../../snapshot/shape';

/** The order of the keywords that Ratify writes. Those that users add stand at the star. */
const KEYWORDS = 'type format description * additionalProperties required properties items content'.split(' ');

/** An object whose keys are names, in their order. */
export function sortedObject(entries: Iterable<readonly [string, unknown]>): JsonObject {
  return Object.fromEntries([...entries].sort(([a], [b]) => compareText(a, b)));
}

/** An object whose keys are keywords, in their order, without those that are `undefined`. */
export function inKeywordOrder(object: JsonObject): JsonObject {
  const rank = (key: string): number => KEYWORDS.indexOf(KEYWORDS.includes(key) ? key : '*');
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.sort(([a], [b]) => rank(a) - rank(b)));
}

export function keyKeywords(properties: ReadonlyMap<string, unknown>, required: Iterable<string>): JsonObject {
  const names = [...required].sort(compareText);
  return {
    required: names.length > 0 ? names : undefined,
    properties: properties.size > 0 ? sortedObject(properties) : undefined,
  };
}

/** The strictest schema that a snapshot has for all the values of a shape. */
export function toSchema({ types, format, items, keys, others }: Shape): JsonObject {
  const named = Object.entries(keys ?? {});
  return inKeywordOrder({
    type: types.length > 1 ? types : types[0],
    format,
    additionalProperties: keys && (others ? toSchema(others) : false),
    ...keyKeywords(
      new Map(named.map(([key, shape]) => [key, toSchema(shape)])),
      named.filter(([, shape]) => !shape.isOptional).map(([key]) => key),
    ),
    items: items && toSchema(items),
  });
}

/** A part of a body. `at` is a place such as `/body/users/*`. */
export interface SchemaPart {
  readonly at: string;
  /** The key that holds the part, unless it is an item or in a map. */
  readonly key: string | undefined;
  readonly schema: JsonObject;
}

export function partsOf(schema: unknown, at = '/body', key?: string): SchemaPart[] {
  if (!isJsonObject(schema)) return [];
  const named = isJsonObject(schema.properties) ? Object.entries(schema.properties) : [];
  return [
    { at, key, schema },
    ...named.flatMap(([name, inner]) => partsOf(inner, `${at}/${name}`, name)),
    ...[schema.items, schema.additionalProperties].flatMap((inner) => partsOf(inner, `${at}/*`)),
  ];
}
