import type { Node, ObjectNode } from '../../schema/node';
import { groupKeys, type Keyed, openKeyed } from '../../values/keyed';
import { builtInName, isPlain } from '../../values/kind';
import { isOrmRow } from '../../values/orm-row';
import { enumerableSymbols } from '../../values/property';
import type { Problem } from '../faults/problem';
import type { Walk } from '../walk/walk';

/** An object that is checked key by key. */
export interface Opened {
  readonly keyed: Keyed;
  /** The declared keys that count as the same as another, in the value or in the schema. */
  readonly ambiguities: Map<unknown, Problem> | undefined;
  /** By each missing key, the undeclared key that looks like it. Worked out when a fault first needs it. */
  lookalikes?: Map<unknown, unknown>;
  /** The undeclared keys that were named along with a missing one. */
  reported?: Set<unknown>;
}

/** `undefined` if the value is not the kind of object that the node asks for. */
export function openObject(node: ObjectNode, value: unknown, walk: Walk): Opened | undefined {
  const { settings } = walk;
  const keyed = open(value, walk, node.isMap);
  // The getters of an ORM's row give the declared keys, but not which others it holds.
  const listsKeys = (node.extraKeys ?? settings.extraKeys) !== 'allow' || node.patterns.length > 0;
  if (!keyed || (listsKeys && isOrmRow(value))) return undefined;
  if (!settings.loose) return { keyed, ambiguities: undefined };
  const ambiguities = new Map<unknown, Problem>();
  const declared = node.fields.map(({ key }) => key);
  for (const alike of groupKeys(declared, settings).values()) {
    const held = keyed.clash(alike[0]);
    const problem = { is: 'ambiguous', code: 'ambiguous-key', keys: held ?? alike, inSchema: !held } as const;
    if (held) for (const key of alike) ambiguities.set(key, problem);
    else if (alike.length > 1) ambiguities.set(alike[0], problem);
  }
  return { keyed, ambiguities };
}

/** `openKeyed`, which also tells the walk when indifferent access would have opened the value. */
export function open(value: unknown, walk: Walk, isMap = false): Keyed | undefined {
  const keyed = openKeyed(value, walk.settings, isMap);
  if (!keyed && (isMap || builtInName(value))) walk.keyTypesMatter = true;
  return keyed;
}

/** Reports a key as missing. The walk stands at the key. */
export function missing(node: Node, key: unknown, walk: Walk, found?: unknown): false {
  const parent = walk.parents[walk.depth - 1] as object;
  if (typeof key !== 'string') walk.keyTypesMatter = true;
  // Listing an object's symbols takes as long as listing its keys, so it is done once however many are missing.
  walk.searchedForSymbols ??= [];
  if (!walk.keyTypesMatter && walk.searchedForSymbols[walk.depth] !== parent) {
    walk.searchedForSymbols[walk.depth] = parent;
    walk.keyTypesMatter = !isPlain(parent) || enumerableSymbols(parent).length > 0;
  }
  return walk.fail({ is: 'missing', code: 'missing-key', node, found }, undefined);
}
