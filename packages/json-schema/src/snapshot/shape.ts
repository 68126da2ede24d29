import { SchemaError } from '@ratify/core';
import { FORMATS, isLeakName, isMapKey, isPlain, MOST_NAMED_KEYS, type Path } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../json/is-json-object';

/** In the order that the file lists them. */
export const TYPES = ['object', 'array', 'string', 'number', 'boolean', 'null'] as const;
export const SHAPE_FORMATS = ['date-time', 'date', 'uuid'] as const;
const FLAGS = ['hasManyKeys', 'valueFailed', 'keysFailed'] as const;

/** Deeper parts are left unchecked, as a snapshot takes two levels of its own file for each. */
export const DEEPEST = 64;

/**
 * What all the values at one place were like. It holds no value, and is plain JSON. Merging shapes gives the same
 * result in any order and any grouping.
 */
export interface Shape {
  /** With none, nothing is known of the place. */
  types: readonly (typeof TYPES)[number][];
  /** The format that every string had. */
  format?: (typeof SHAPE_FORMATS)[number] | undefined;
  /** Left out while every list was empty. */
  items?: Shape;
  keys?: Record<string, Shape>;
  /** The values under the keys of a map. */
  others?: Shape;
  /** Some object lacked the key that holds this. */
  isOptional?: true;
  /** There were too many keys to name, so the values are in `others`. A secret's name is still kept in `keys`. */
  hasManyKeys?: true;
  /** A value here failed the snapshot. */
  valueFailed?: true;
  /** An object here lacked a key that the snapshot requires, or had one that it does not allow. */
  keysFailed?: true;
}

export const emptyShape = (): Shape => ({ types: [] });

/** The object's own value under a key that may be `__proto__` or `constructor`. */
export function own<Value>(object: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return object && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** A schema that is `true`, `false` or not there has none. */
export const keywordsOf = (schema: unknown): JsonObject => (isJsonObject(schema) ? schema : {});

/** The shape of a body. A key that `schema`, its schema in the snapshot, names is never taken for a map's. */
export function shapeOf(value: unknown, schema?: unknown, isOfMap = isMapKey, depth = 0): Shape {
  if (depth > DEEPEST) return emptyShape();
  if (typeof value === 'string') return { types: ['string'], format: SHAPE_FORMATS.find((one) => FORMATS[one](value)) };
  if (typeof value === 'number') return { types: ['number'] };
  if (typeof value === 'boolean') return { types: ['boolean'] };
  if (value === null) return { types: ['null'] };

  const { items, properties, additionalProperties } = keywordsOf(schema);
  if (Array.isArray(value)) {
    const shape: Shape = { types: ['array'] };
    for (const item of value) mergeUnder(shape, 'items', shapeOf(item, items, isOfMap, depth + 1));
    return shape;
  }
  if (!isPlain(value)) throw new SchemaError('A snapshot records JSON. Give the body as it was sent, as { text }.');

  const keys: Record<string, Shape> = Object.create(null);
  const shape: Shape = { types: ['object'], keys };
  for (const [key, held] of Object.entries(value)) {
    if (held === undefined) continue;
    const named = own(keywordsOf(properties), key);
    const inner = shapeOf(held, named ?? additionalProperties, isOfMap, depth + 1);
    if (named === undefined && isOfMap(key)) mergeUnder(shape, 'others', inner);
    else keys[key] = inner;
  }
  foldManyKeys(shape);
  return shape;
}

/** Notes that the part at `path` of the value that gave this shape has failed. */
export function markFailed(shape: Shape, path: Path, what: 'valueFailed' | 'keysFailed'): void {
  const [step, ...rest] = path;
  const inner = typeof step === 'number' ? shape.items : (own(shape.keys, String(step)) ?? shape.others);
  if (step === undefined) shape[what] = true;
  else if (inner?.types.length) markFailed(inner, rest, what);
  else shape.valueFailed = true;
}

export function hasFailed(shape: Shape | null | undefined): boolean {
  if (!shape) return false;
  const { valueFailed, keysFailed, items, others, keys = {} } = shape;
  return valueFailed || keysFailed || [items, others, ...Object.values(keys)].some(hasFailed);
}

/** Widens `into`, which must have begun as an `emptyShape`, to cover `from`. Tells whether that changed it. */
export function merge(into: Shape, from: Shape): boolean {
  let grew = false;
  if (from.types.includes('string')) {
    if (!into.types.includes('string')) into.format = from.format;
    else if (into.format !== undefined && into.format !== from.format) [into.format, grew] = [undefined, true];
  }
  if (from.types.some((type) => !into.types.includes(type))) {
    into.types = TYPES.filter((type) => into.types.includes(type) || from.types.includes(type));
    grew = true;
  }
  for (const flag of FLAGS) if (from[flag] && !into[flag]) grew = into[flag] = true;
  if (from.items && mergeUnder(into, 'items', from.items)) grew = true;
  if (from.others && mergeUnder(into, 'others', from.others)) grew = true;
  return (from.keys !== undefined && mergeKeys(into, from.keys, from.hasManyKeys)) || grew;
}

function mergeUnder(shape: Shape, place: 'items' | 'others', from: Shape): boolean {
  shape[place] ??= emptyShape();
  return merge(shape[place], from);
}

function mergeKeys(into: Shape, from: Record<string, Shape>, hadManyKeys = false): boolean {
  const isFirst = into.keys === undefined;
  const keys: Record<string, Shape> = into.keys ?? Object.create(null);
  into.keys = keys;
  let grew = false;
  let mayFold = hadManyKeys;
  for (const key in keys) {
    if (!keys[key].isOptional && !Object.hasOwn(from, key)) grew = keys[key].isOptional = true;
  }
  for (const [key, held] of Object.entries(from)) {
    if (into.hasManyKeys && !isLeakName(key)) {
      if (mergeUnder(into, 'others', held)) grew = true;
      continue;
    }
    const isNew = !(key in keys);
    if (isNew) [keys[key], mayFold] = [emptyShape(), true];
    if (merge(keys[key], held)) grew = true;
    if ((held.isOptional || (isNew && !isFirst)) && !keys[key].isOptional) grew = keys[key].isOptional = true;
  }
  if (mayFold) foldManyKeys(into);
  return grew || (mayFold && !hadManyKeys);
}

function foldManyKeys(shape: Shape): void {
  const { keys = {} } = shape;
  const names = Object.keys(keys);
  if (!shape.hasManyKeys && names.length <= MOST_NAMED_KEYS) return;
  for (const key of names.filter((name) => !isLeakName(name))) {
    mergeUnder(shape, 'others', keys[key]);
    delete keys[key];
  }
  shape.hasManyKeys = true;
}
