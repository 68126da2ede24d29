import { passes } from '../check/passes';
import { constNode, TYPES } from '../schema/build';
import { compile } from '../schema/compile';
import type { Class, Node, TypeName } from '../schema/node';
import { builtInName } from '../values/kind';

const PRIMITIVE_TYPES: readonly TypeName[] = ['String', 'Number', 'Boolean', 'BigInt', 'Symbol', 'Function'];

/** The types among these values, in a fixed order. `Number` is finite, so any other number stands for itself. */
export function inferPrimitives(values: readonly unknown[]): Node[] {
  const found = new Set<unknown>();
  for (const value of values) found.add(typeof value === 'number' && !Number.isFinite(value) ? value : typeof value);
  return [
    ...PRIMITIVE_TYPES.filter((type) => found.has(type.toLowerCase())).map((type) => TYPES[type]),
    ...[NaN, -Infinity, Infinity].filter((number) => found.has(number)).map((number) => constNode(number)),
  ];
}

/** The class of an instance, if a schema that names it accepts the instance. An invalid Date has none. */
export function inferClass(instance: object): Class | undefined {
  const own = Object.getPrototypeOf(instance)?.constructor;
  if (typeof own !== 'function' || !own.name) return undefined;
  const type = own.name === builtInName(instance) ? (Reflect.get(globalThis, own.name) ?? own) : own;
  const node = compile(type);
  return node.kind === 'instance' && passes(node, instance) ? type : undefined;
}
