import { compareText } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { keywordsOf, own, type Shape } from '../../snapshot/shape';
import { MAP_KEYS } from '../../snapshot/snapshot-file';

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
export function toSchema({ types, format, items, keys, others, hasManyKeys }: Shape): JsonObject {
  const named = Object.entries(keys ?? {});
  return inKeywordOrder({
    type: types.length > 1 ? types : types[0],
    format,
    [MAP_KEYS]: others && !hasManyKeys ? 'generated' : undefined,
    additionalProperties: keys && (others ? toSchema(others) : false),
    ...keyKeywords(
      new Map(named.map(([key, shape]) => [key, toSchema(shape)])),
      named.filter(([, shape]) => !shape.isOptional).map(([key]) => key),
    ),
    items: items && toSchema(items),
  });
}

/** A part of a body. `at` is a place such as `/body/users/*`. */
interface SchemaPart {
  readonly at: string;
  readonly depth: number;
  /** The key that holds the part, unless it is an item or in a map. */
  readonly key: string;
  readonly schema: JsonObject;
  /** All that a run saw there, where that is known. */
  readonly shape: Shape | null | undefined;
}

export function partsOf(schema: unknown, shape?: Shape | null, at = '/body', depth = 0, key = ''): SchemaPart[] {
  if (!isJsonObject(schema)) return [];
  const named = Object.entries(keywordsOf(schema.properties));
  // What a map holds under words is spread over `keys`.
  const others = MAP_KEYS in schema || shape?.hasManyKeys ? shape?.others : undefined;
  return [
    { at, depth, key, schema, shape },
    ...named.flatMap(([name, inner]) => partsOf(inner, own(shape?.keys, name), `${at}/${name}`, depth + 1, name)),
    ...partsOf(schema.items, shape?.items, `${at}/*`, depth + 1),
    ...partsOf(schema.additionalProperties, others, `${at}/*`, depth + 1),
  ];
}
