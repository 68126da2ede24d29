import type { Node, ObjectNode } from '../../schema/node';
import { groupKeys, type Keyed, openKeyed } from '../../values/keyed';
import { builtInName, isPlain } from '../../values/kind';
import { isOrmRow } from '../../values/orm-row';
import { enumerableSymbols } from '../../values/property';
import type { Problem } from '../faults/problem';
import type { Walk } from '../walk/walk';
import { indexesOf } from './scan-fields';

/** What an object holds for each field of a schema. */
export interface FieldValues {
  readonly values: unknown[];
  readonly keyed: Keyed;
  /** By the index of the field, why it has no value. */
  readonly troubles: Map<number, Problem>;
  /** By each missing key, the undeclared key that looks like it. Worked out when a fault first needs it. */
  lookalikes?: Map<unknown, unknown>;
  /** The undeclared keys that were named along with a missing one. */
  reported?: Set<unknown>;
}

/** `undefined` if the value is not the kind of object that the node asks for. */
export function readFields(node: ObjectNode, value: unknown, walk: Walk): FieldValues | undefined {
  const keyed = open(value, walk, node.isMap);
  // Its getters give the declared keys, but not which others it holds.
  const listsKeys = (node.extraKeys ?? walk.settings.extraKeys) !== 'allow' || node.patterns.length > 0;
  return keyed && !(listsKeys && isOrmRow(value)) ? readKeyed(node, keyed, walk) : undefined;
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

function readKeyed(node: ObjectNode, keyed: Keyed, { settings }: Walk): FieldValues {
  const troubles = new Map<number, Problem>();
  const keys = node.fields.map((field) => field.key);
  for (const clash of settings.loose ? groupKeys(keys, settings).values() : []) {
    if (clash.length < 2) continue;
    troubles.set(indexesOf(node).get(clash[0]) as number, {
      is: 'ambiguous',
      code: 'ambiguous-key',
      keys: clash,
      inSchema: true,
    });
  }
  const values = keys.map((key, index) => {
    const clash = keyed.clash(key);
    if (clash) troubles.set(index, { is: 'ambiguous', code: 'ambiguous-key', keys: clash, inSchema: false });
    if (troubles.has(index)) return undefined;
    try {
      return keyed.read(keyed.spell(key));
    } catch (error) {
      troubles.set(index, { is: 'threw', code: 'unreadable', error });
      return undefined;
    }
  });
  return { values, keyed, troubles };
}
