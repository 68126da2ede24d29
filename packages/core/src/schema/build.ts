import type { AllOfNode, AnyOfNode, ArrayNode, Field, Node, NodeOf, ObjectNode, TypeName } from './node';

export const ANYTHING: Node = { kind: 'anything' };
export const ABSENT: Node = { kind: 'absent' };

export const TYPES: { readonly [Name in TypeName]: NodeOf<'type'> } = {
  String: { kind: 'type', type: 'String' },
  Number: { kind: 'type', type: 'Number' },
  Boolean: { kind: 'type', type: 'Boolean' },
  BigInt: { kind: 'type', type: 'BigInt' },
  Symbol: { kind: 'type', type: 'Symbol' },
  Function: { kind: 'type', type: 'Function' },
  Object: { kind: 'type', type: 'Object' },
  Array: { kind: 'type', type: 'Array' },
};

const NO_PATTERNS: ObjectNode['patterns'] = [];

export function constNode(value: unknown): NodeOf<'const'> {
  return { kind: 'const', value };
}

export function arrayNode(item: Node, limits?: ArrayNode['limits']): ArrayNode {
  const limited = limits !== undefined && Object.keys(limits).length > 0;
  return { kind: 'array', item, limits: limited ? limits : undefined, uses: 0, generated: undefined };
}

export function objectNode(
  fields: readonly Field[],
  settings?: Partial<Pick<ObjectNode, 'patterns' | 'extraKeys' | 'isMap' | 'ordered'>>,
): ObjectNode {
  return {
    kind: 'object',
    fields,
    patterns: settings?.patterns ?? NO_PATTERNS,
    extraKeys: settings?.extraKeys,
    isMap: settings?.isMap ?? false,
    ordered: settings?.ordered ?? false,
    declared: undefined,
    uses: 0,
    generated: undefined,
  };
}

/** A union with more members than this is worth an index or a cache. */
export const FEW_MEMBERS = 16;

export function anyOfNode(members: readonly Node[], bracketed = false): AnyOfNode {
  return { kind: 'anyOf', members, bracketed, plan: undefined };
}

export function allOfNode(members: readonly Node[]): AllOfNode {
  return { kind: 'allOf', members, plan: undefined, pooled: undefined };
}

/**
 * The schema runs under `extraKeys: 'allow'`, so that having one more key does not get a value past `not`. A JSON
 * Schema has no bare objects, and keeps its own rule for keys.
 */
export function notNode(inner: Node): Node {
  if (inner.kind === 'external') return { kind: 'not', inner };
  return { kind: 'not', inner: { kind: 'options', inner, options: { extraKeys: 'allow' } } };
}

/** The schema that was given to `not`. */
export function negatedBy({ inner }: NodeOf<'not'>): Node {
  return inner.kind === 'options' ? inner.inner : inner;
}

export function lazyNode(get: () => unknown): Node {
  return { kind: 'lazy', get, target: undefined };
}

export function optionalNode(inner: Node, fallback?: { readonly value: unknown }): Node {
  return { kind: 'optional', inner, fallback };
}

export function nullableNode(inner: Node): Node {
  return { kind: 'nullable', inner };
}

/** A copy, so that testing it leaves the caller's `lastIndex` alone. One translated from a document prints as written. */
export function copyRegExp(regexp: RegExp): RegExp {
  const copy = new RegExp(regexp);
  if (Object.hasOwn(regexp, 'toString')) Object.defineProperty(copy, 'toString', { value: regexp.toString });
  return copy;
}
