import {
  ABSENT,
  ANYTHING,
  anyOfNode,
  arrayNode,
  constNode,
  nullableNode,
  objectNode,
  optionalNode,
  TYPES,
} from '../schema/build';
import type { Class, Node } from '../schema/node';
import { isPlain } from '../values/kind';
import { limitDepth } from '../values/limit';
import { compareText } from '../values/text';
import { unlessThrown } from '../values/unless-thrown';
import { cycleFinder } from './infer-cycles';
import { inferClass, inferPrimitives } from './infer-leaf';
import { isMapKey, MOST_NAMED_KEYS } from './infer-maps';

/** Whether going into these containers might never end: one was entered at an earlier place, and holds a cycle. */
type MayLoop = (containers: readonly object[]) => boolean;

/** `classes` has `undefined` for an instance that no class describes. */
function sortByKind(values: readonly unknown[]) {
  const held = [...new Set(values.filter((value): value is object => typeof value === 'object' && value !== null))];
  const others = held.filter((value) => !Array.isArray(value));
  const classes = new Set(others.filter((value) => !isPlain(value)).map(inferClass));
  return { arrays: held.filter(Array.isArray), objects: others.filter(isPlain), classes };
}

/** The values held under each key, with one `undefined` if any object lacks it. */
function columnsOf(objects: readonly object[]): [string, unknown[]][] {
  const columns = new Map<string, unknown[]>();
  for (const object of objects) for (const key of Object.keys(object)) if (!columns.has(key)) columns.set(key, []);
  // Once a key is declared it is checked wherever it is held, enumerable or not.
  for (const object of objects) {
    for (const key of Object.getOwnPropertyNames(object)) columns.get(key)?.push(Reflect.get(object, key));
  }
  for (const column of columns.values()) if (column.length < objects.length) column.push(undefined);
  return [...columns]
    .filter(([, column]) => column.some((value) => value !== undefined))
    .sort(([a], [b]) => compareText(a, b));
}

function inferArrays(arrays: readonly unknown[][], depth: number, mayLoop: MayLoop): Node {
  const items = mayLoop(arrays) ? undefined : unlessThrown(() => arrays.flatMap((array) => Array.from(array)));
  return items?.length ? arrayNode(inferPlace(items, depth + 1, mayLoop)) : TYPES.Array;
}

function inferObjects(objects: readonly object[], depth: number, mayLoop: MayLoop): Node {
  const columns = mayLoop(objects) ? undefined : unlessThrown(() => columnsOf(objects));
  if (!columns) return TYPES.Object;
  const names = columns.filter(([key]) => !isMapKey(key));
  const named = new Map(names.length > MOST_NAMED_KEYS ? [] : names);
  const fields = [...named].map(([key, column]) => ({ key, node: inferPlace(column, depth + 1, mayLoop) }));
  if (named.size === columns.length) return objectNode(fields);

  const others = columns
    .flatMap(([key, column]) => (named.has(key) ? [] : column))
    .filter((held) => held !== undefined);
  const item = inferPlace(others, depth + 1, mayLoop);
  if (named.size === 0) return { kind: 'record', item, keys: undefined };
  return objectNode(fields, { patterns: [{ regexp: anyKeyBut([...named.keys()]), node: item }] });
}

function anyKeyBut(keys: readonly string[]): RegExp {
  return new RegExp(`^(?!(?:${keys.map((key) => key.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')})$)`);
}

/** The node for all the values that the samples hold at one place. */
function inferPlace(values: readonly unknown[], depth: number, mayLoop: MayLoop): Node {
  limitDepth(depth);
  const hasNull = values.includes(null);
  const hasUndefined = values.includes(undefined);
  // Getters and proxies can throw. What cannot be read gets the widest type that needs no reading.
  const sorted = unlessThrown(() => sortByKind(values));
  if (!sorted) return hasUndefined ? optionalNode(ANYTHING) : ANYTHING;

  const { arrays, objects, classes } = sorted;
  const members = inferPrimitives(values);
  if (arrays.length > 0) members.push(inferArrays(arrays, depth, mayLoop));
  if (classes.has(undefined)) members.push(TYPES.Object);
  else {
    if (objects.length > 0) members.push(inferObjects(objects, depth, mayLoop));
    const named = [...(classes as Set<Class>)].sort((a, b) => compareText(a.name, b.name));
    for (const of of named) members.push({ kind: 'instance', of });
  }

  if (members.length === 0) return hasUndefined ? ABSENT : constNode(null);
  const either = members.length === 1 ? members[0] : anyOfNode(members, true);
  const present = hasNull ? nullableNode(either) : either;
  return hasUndefined ? optionalNode(present) : present;
}

/** A node of types that every sample conforms to, whatever order the samples, their items and their keys are in. */
export function infer(samples: readonly unknown[]): Node {
  const entered = new Set<object>();
  const holdsCycle = cycleFinder();
  return inferPlace(samples, 0, (containers) => {
    if (containers.some((container) => entered.has(container) && holdsCycle(container))) return true;
    for (const container of containers) entered.add(container);
    return false;
  });
}
