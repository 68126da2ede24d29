import { SchemaError } from '@ratify/core';
import { quote } from '@ratify/core/engine';
import { isJsonObject } from '../../json/is-json-object';
import { follow } from './follow';
import { IN_SOME_DRAFT, isAnnotation, isChecking } from './keywords';
import type { Location } from './location';
import type { Registry } from './registry';

/** Where a schema's reference leads. Throws if it stops short of a schema, and so would accept everything. */
export function schemaTarget(registry: Registry, reference: string, from: Location): Location {
  const target = follow(registry, reference, from);
  const held = heldInstead(target);
  if (held === undefined) return target;
  throw new SchemaError(
    `The $ref ${quote(reference)} at ${quote(from.at)} leads to something that is not a schema, and would accept ` +
      `every value: it has ${quote(held)}, and no keyword that checks anything`,
  );
}

/** A key that shows an object to be a holder of schemas, such as a response or a whole file of them. */
function heldInstead({ value, resource: { grammar } }: Location): string | undefined {
  if (!isJsonObject(value)) return undefined;
  for (const key in value) if (isChecking(key, grammar)) return undefined;
  const isForeign = (key: string): boolean =>
    key === '$defs' || key === 'definitions' || !(IN_SOME_DRAFT.has(key) || isAnnotation(key, !!grammar.openApi));
  return Object.keys(value).find((key) => isJsonObject(value[key]) && isForeign(key));
}
