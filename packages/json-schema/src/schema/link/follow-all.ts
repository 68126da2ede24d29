import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { typesDescribed } from './implied-types';
import type { Location } from './location';
import type { Registry } from './registry';

export interface Following {
  readonly registry: Registry;
  /** The schemas already followed. */
  readonly seen: Set<object>;
  /** Throws if the reference leads nowhere. */
  readonly target: (reference: string, from: Location) => Location;
  readonly flag: string | undefined;
}

/** What the schemas on the way may have. */
interface Seen {
  hasFlag: boolean;
  impliesTypes: boolean;
}

/**
 * Follows every reference that a schema reaches, at a fraction of the cost of making rules. A message from here
 * names the enclosing schema, as finer places are not tracked.
 */
export function followAll(start: Location, { registry, seen, target, flag }: Following): Seen {
  const found = { hasFlag: false, impliesTypes: false };
  const places = [start];
  for (const place of places) {
    const { keywords, refStandsAlone, asMeant } = place.resource.grammar;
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
      // The subtypes of a discriminator and the target of `properties: { $ref }` are not followed, so they may have anything.
      const leadsFurther = schema.discriminator !== undefined || (schema.properties as JsonObject)?.$ref !== undefined;
      if (leadsFurther || (flag && schema[flag] === true)) found.hasFlag = true;
      if (asMeant && !found.impliesTypes && (leadsFurther || typesDescribed(schema))) found.impliesTypes = true;
      for (const name in schema) {
        const value = schema[name];
        if (typeof value === 'string') {
          if (name === '$ref' || name === '$dynamicRef') places.push(target(value, place));
          continue;
        }
        if (typeof value !== 'object' || value === null) continue;
        const holds = keywords.get(name)?.holds ?? 'data';
        if (holds === 'data' || (refStandsAlone && schema.$ref !== undefined)) continue;
        seen.add(schema);
        if (holds === 'map' || Array.isArray(value)) pushEach(value as JsonObject, pending, flag);
        else pending.push(value);
      }
      if (schema.$ref !== undefined || schema.$dynamicRef !== undefined) seen.add(schema);
    }
  }
  return found;
}

/** Most schemas lead nowhere, and a small loop that drops them is optimized long before the large one. */
function pushEach(schemas: JsonObject, pending: unknown[], flag: string | undefined): void {
  for (const key in schemas) if (mayLeadOn(schemas[key] as JsonObject, flag)) pending.push(schemas[key]);
}

function mayLeadOn(schema: JsonObject, flag: string | undefined): boolean {
  for (const name in schema) {
    if (name === '$ref' || name === '$dynamicRef' || name === flag) return true;
    if (typeof schema[name] === 'object' && name !== 'enum') return true;
  }
  return false;
}
