import type { Node, ObjectNode } from '../schema/node';
import { groupKeys, type Keyed, openKeyed } from '../values/keyed';
import { builtInName, isPlain } from '../values/kind';
import { enumerableSymbols, readProperty } from '../values/property';
import type { Problem } from './problem';
import type { Walk } from './walk';

const { hasOwnProperty: owns } = Object.prototype;

/** Past this many fields, a key out of its turn is not searched for. */
const MOST_SEARCHED = 24;

/** What an object holds for each field of a schema. */
export interface Reading {
  readonly values: unknown[];
  /** Left out when the object has no key but declared ones, and each was read as it is spelt. */
  keyed: Keyed | undefined;
  /** By the index of the field, why it has no value. */
  troubles: Map<number, Problem> | undefined;
  /** By each missing key, the undeclared key that looks like it. Worked out when a fault first needs it. */
  lookalikes?: Map<unknown, unknown>;
  /** The undeclared keys that were named along with a missing one. */
  reported?: Set<unknown>;
}

/** `undefined` if the value is not the kind of object that the node asks for. */
export function read(node: ObjectNode, value: unknown, walk: Walk): Reading | undefined {
  const { settings } = walk;
  const values = !settings.loose && !node.isMap && isPlain(value) ? readOwn(node, value) : undefined;
  if (values) return { values, keyed: undefined, troubles: undefined };
  const keyed = open(value, walk, node.isMap);
  return keyed && readKeyed(node, keyed, walk);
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
  if (typeof key !== 'string' || !isPlain(parent) || enumerableSymbols(parent).length > 0) walk.keyTypesMatter = true;
  return walk.fail({ is: 'missing', code: 'missing-key', node, found }, undefined);
}

/** The usual case, at the speed of `for … in`. It gives up on an undeclared key and on a getter that throws. */
function readOwn({ fields }: ObjectNode, object: Record<string, unknown>): unknown[] | undefined {
  const values = new Array<unknown>(fields.length);
  let next = 0;
  let count = 0;
  try {
    for (const key in object) {
      if (!owns.call(object, key)) return undefined;
      if (next >= fields.length || fields[next].key !== key) {
        if (fields.length > MOST_SEARCHED) return undefined;
        for (next = 0; next < fields.length && fields[next].key !== key; ) next++;
        if (next === fields.length) return undefined;
      }
      values[next++] = object[key];
      count++;
    }
    for (let index = 0; count < fields.length && index < fields.length; index++) {
      if (!(index in values)) values[index] = readProperty(object, fields[index].key as PropertyKey);
    }
  } catch {
    return undefined;
  }
  return values;
}

function readKeyed({ fields }: ObjectNode, keyed: Keyed, { settings }: Walk): Reading {
  const troubles = new Map<number, Problem>();
  const keys = fields.map((field) => field.key);
  for (const clash of settings.loose ? groupKeys(keys, settings).values() : []) {
    if (clash.length < 2) continue;
    troubles.set(keys.indexOf(clash[0]), { is: 'ambiguous', code: 'ambiguous-key', keys: clash, inSchema: true });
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
