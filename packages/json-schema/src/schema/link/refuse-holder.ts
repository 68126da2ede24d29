import { SchemaError } from '@ratify/core';
import { quote } from '@ratify/core/engine';
import { isJsonObject } from '../../json/is-json-object';
import { IN_SOME_DRAFT, isAnnotation, isChecking } from './keywords';
import type { Location } from './location';

/** Throws if a schema's reference stops short of a schema, and so would accept everything. */
export function refuseHolder(target: Location, reference: string, from: Location): void {
  const held = heldInstead(target);
  if (held === undefined) return;
  throw new SchemaError(
    `The $ref ${quote(reference)} at ${quote(from.at)} leads to something that is not a schema, and would accept ` +
      `every value: it has ${quote(held)}, and no keyword that checks anything`,
  );
}

/** A key that shows an object to be a holder of schemas, such as a response or a whole file of them. */
function heldInstead({ value, resource }: Location): string | undefined {
  if (!isJsonObject(value)) return undefined;
  const { openApi } = resource.grammar;
  const keys = Object.keys(value);
  if (keys.some((key) => isChecking(key, resource.grammar))) return undefined;
  const isForeign = (key: string): boolean =>
    key === '$defs' || key === 'definitions' || !(IN_SOME_DRAFT.has(key) || isAnnotation(key, openApi !== undefined));
  return keys.find((key) => isJsonObject(value[key]) && isForeign(key));
}
