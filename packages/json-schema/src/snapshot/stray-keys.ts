import { cached, isLeakName, limitDepth, type Path } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../json/is-json-object';
import { keywordsOf, own } from './shape';
import { MAP_KEYS, namedSchema } from './snapshot-file';

/** A key that the object at `path` has, and what it holds. */
type StrayKey = [path: Path, key: string, held: unknown];

/** Most parts of a body have no map within them, and are spared the search. */
const searched = new WeakMap<JsonObject, boolean>();
const mayHaveMap = (schema: JsonObject): boolean => /"additionalProperties":\{|"\$ref"/.test(JSON.stringify(schema));

/**
 * The keys that a map does not take, which JSON Schema has no way to say. A map that is marked with `MAP_KEYS` takes
 * only keys that are `isOfMap`, and no map takes a word that is a secret's name. `root` is the parsed file.
 */
export function strayKeys(body: unknown, top: unknown, root: unknown, isOfMap: (key: string) => boolean): StrayKey[] {
  const found: StrayKey[] = [];
  function visit(value: unknown, schema: unknown, path: Path): void {
    if (typeof value !== 'object' || value === null || !isJsonObject(schema)) return;
    if (!cached(searched, schema, mayHaveMap)) return;
    limitDepth(path.length);
    const { $ref, allOf = [], items, properties, patternProperties, additionalProperties: others } = schema;
    for (const also of [$ref && namedSchema(root, $ref), ...(allOf as unknown[])]) visit(value, also, path);
    if (Array.isArray(value)) {
      for (const [index, item] of value.entries()) visit(item, items, [...path, index]);
      return;
    }
    const isMap = isJsonObject(others) && !patternProperties;
    for (const [key, held] of Object.entries(value as JsonObject)) {
      const named = own(keywordsOf(properties), key);
      const isStray = isMap && named === undefined && (MAP_KEYS in schema || isLeakName(key)) && !isOfMap(key);
      if (isStray && held !== undefined) found.push([path, key, held]);
      else if (typeof held === 'object') visit(held, named ?? others, [...path, key]);
    }
  }
  visit(body, top, []);
  return found;
}
