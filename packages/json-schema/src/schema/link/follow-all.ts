import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import type { Location } from './location';
import type { Registry } from './registry';
import { schemaTarget } from './schema-target';

/**
 * Follows every reference that a schema reaches, at a fraction of the cost of making rules, and shows `meet` each schema
 * on the way. `seen` has those already followed. A message from here names the enclosing schema, as finer places are
 * not tracked.
 */
export function followAll(
  registry: Registry,
  start: Location,
  seen: Set<object>,
  meet: (schema: JsonObject) => void,
): void {
  const places = [start];
  for (const place of places) {
    const { keywords, refStandsAlone } = place.resource.grammar;
    const pending = [place.value];
    while (pending.length > 0) {
      const schema = pending.pop();
      if (!isJsonObject(schema) || seen.has(schema)) continue;
      const entered =
        schema.$id === undefined && schema.id === undefined ? place : registry.enter({ ...place, value: schema });
      if (entered.resource !== place.resource) {
        places.push(entered);
        continue;
      }
      meet(schema);
      for (const name in schema) {
        const value = schema[name];
        if (typeof value === 'string' && (name === '$ref' || name === '$dynamicRef')) {
          places.push(schemaTarget(registry, value, place));
          seen.add(schema);
        }
        if (typeof value !== 'object' || value === null) continue;
        const holds = keywords.get(name)?.holds ?? 'data';
        if (holds === 'data' || (refStandsAlone && schema.$ref !== undefined)) continue;
        seen.add(schema);
        if (holds === 'map' || Array.isArray(value)) pushEach(value as JsonObject, pending);
        else pending.push(value);
      }
    }
  }
}

/** Most schemas say nothing of note, and a small loop that drops them is optimized long before the large one. */
function pushEach(schemas: JsonObject, pending: unknown[]): void {
  for (const key in schemas) if (isOfNote(schemas[key] as JsonObject)) pending.push(schemas[key]);
}

function isOfNote(schema: JsonObject): boolean {
  for (const name in schema) {
    if (name === '$ref' || name === '$dynamicRef' || name === 'readOnly' || name === 'writeOnly') return true;
    if (typeof schema[name] === 'object' && name !== 'enum') return true;
  }
  return false;
}
