import { FEW_MEMBERS } from '../../schema/build';
import type { AnyOfNode, Node } from '../../schema/node';
import { resolve } from '../../schema/resolve';
import { cached } from '../../values/collect';

/** A set of types, one bit for each. */
export type Types = number;

const BITS = { undefined: 1, null: 2, string: 4, number: 8, boolean: 16, bigint: 32, symbol: 64, function: 128 };
export const ARRAY = 256;
export const OBJECT = 512;
const ALL = 1023;

export function typeBit(value: unknown): Types {
  if (typeof value !== 'object') return BITS[typeof value as keyof typeof BITS];
  return value === null ? BITS.null : Array.isArray(value) ? ARRAY : OBJECT;
}

/** `false` if the node refuses every value of this one's type. */
export function admits(node: Node, value: unknown): boolean {
  return (admittedTypes(node) & typeBit(value)) !== 0;
}

const ofLongUnions = /* @__PURE__ */ new WeakMap<AnyOfNode, Types>();

function typesOfUnion({ members }: AnyOfNode): Types {
  return members.reduce((types, member) => types | admittedTypes(member), 0);
}

export function admittedTypes(node: Node): Types {
  switch (node.kind) {
    case 'object':
    case 'record':
      return OBJECT;
    case 'array':
    case 'tuple':
    case 'unordered':
      return ARRAY;
    case 'type':
      if (node.type === 'Object' || node.type === 'Array') return node.type === 'Array' ? ARRAY : OBJECT;
      return BITS[node.type.toLowerCase() as keyof typeof BITS];
    case 'const':
    case 'same':
      return typeBit(node.value);
    case 'pattern':
    case 'string':
      return BITS.string;
    case 'number':
      return BITS.number;
    case 'range':
      return typeBit(node.min ?? node.max);
    case 'absent':
      return BITS.undefined | BITS.null;
    case 'nullable':
      return BITS.null | admittedTypes(node.inner);
    case 'optional':
      return BITS.undefined | admittedTypes(node.inner);
    case 'anyOf':
      return node.members.length > FEW_MEMBERS ? cached(ofLongUnions, node, typesOfUnion) : typesOfUnion(node);
    case 'allOf':
      return node.members.reduce((types, member) => types & admittedTypes(member), ALL);
    case 'lazy':
      return admittedTypes(resolve(node));
    case 'example':
    case 'transform':
    case 'doc':
    case 'message':
    case 'options':
      return admittedTypes(node.inner);
    // A class may define `Symbol.hasInstance`, and then accept anything.
    case 'instance':
      return node.of[Symbol.hasInstance] === Object[Symbol.hasInstance] ? ARRAY | OBJECT | BITS.function : ALL;
    case 'anything':
    case 'coerce':
    case 'not':
    case 'predicate':
    case 'rules':
    case 'asymmetric':
    case 'standard':
    case 'external':
      return ALL;
  }
}
