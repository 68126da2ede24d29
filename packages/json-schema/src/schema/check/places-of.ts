import { pointerStep } from '@ratify/core/engine';
import { mayApply, type Rule } from '../rules/rule';
import type { Part } from './part';

/** Where the document gives a key or an item its schema. */
interface Use {
  readonly at: string;
  readonly rule: Rule;
}

/**
 * Where the document uses a schema for this part of a value: the property, `items` or `additionalProperties`, and not
 * the component that a `$ref` there leads to. Under `allOf` there may be several, and the root has none.
 */
export function placesOf({ holder, name }: Part): string[] {
  return holder ? usesIn(holder.inForce, name).map(({ at }) => at) : [];
}

/**
 * The one of those places that leads to one of the `broken` rules. Where the document has none, it is that of the
 * container.
 */
export function placeOf({ holder, name }: Part, broken: readonly Rule[] = []): string | undefined {
  if (!holder) return undefined;
  return placeWithin(holder.inForce, name, broken) ?? placeOf(holder);
}

/** Likewise for a key or an index that a container with these rules may lack. */
export function placeWithin(
  owners: readonly Rule[],
  name: string | number,
  broken: readonly Rule[] = [],
): string | undefined {
  const certain = usesIn(owners, name);
  // Where no member of a union was chosen, what the members agree on is checked.
  const uses = certain.length > 0 ? certain : usesIn(mayApply(owners), name);
  if (uses.length < 2) return uses[0]?.at;
  // A base schema comes first and serves many others, so the last place is the narrowest.
  const leading = uses.filter(({ rule }) => mayApply([rule]).some((one) => broken.includes(one)));
  return (leading.at(-1) ?? uses[0]).at;
}

/**
 * A place is worked out from the rule that holds the schema, because the schema's own `at` may be another place's. The
 * linker makes one rule for all uses of one object, and one for all schemas that name just the same type.
 */
function usesIn(owners: readonly Rule[], name: string | number): Use[] {
  const written = owners.filter(({ isWritten }) => isWritten);
  const uses = written.flatMap((owner) => (typeof name === 'number' ? forItem(owner, name) : forKey(owner, name)));
  if (uses.length > 0) return uses;
  const keyword = typeof name === 'number' ? 'unevaluatedItems' : 'unevaluatedProperties';
  return written.flatMap(({ at, [keyword]: rule }) => (rule ? [{ at: `${at}/${keyword}`, rule }] : []));
}

function forKey({ at, properties, patternProperties = [], additionalProperties }: Rule, key: string): Use[] {
  const uses: Use[] = [];
  if (properties?.has(key)) uses.push({ at: `${at}/properties/${pointerStep(key)}`, rule: properties.get(key) });
  for (const [pattern, rule, source] of patternProperties) {
    if (pattern.test(key)) uses.push({ at: `${at}/patternProperties/${pointerStep(source)}`, rule });
  }
  if (uses.length === 0 && additionalProperties)
    uses.push({ at: `${at}/additionalProperties`, rule: additionalProperties });
  return uses;
}

function forItem({ at, prefixItems = [], items, hasOldTuple }: Rule, index: number): Use[] {
  const [first, rest] = hasOldTuple ? ['items', 'additionalItems'] : ['prefixItems', 'items'];
  if (index < prefixItems.length) return [{ at: `${at}/${first}/${index}`, rule: prefixItems[index] }];
  return items ? [{ at: `${at}/${rest}`, rule: items }] : [];
}
