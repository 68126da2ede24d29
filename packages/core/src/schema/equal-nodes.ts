import { deepEqual } from '../values/deep-equal';
import { tooDeep } from '../values/limit';
import type { Field, KeyPattern, Node, ObjectNode } from './node';
import { resolve } from './resolve';

/** Caches, and what differs between two ways of writing one schema. */
const IGNORED = new Set([
  'uses',
  'generated',
  'declared',
  'plan',
  'pooled',
  'bracketed',
  'isHole',
  'engine',
  'toJsonSchema',
]);

/** The properties that hold a node, or a list of them. */
const HOLD_NODES = new Set(['inner', 'item', 'rest', 'keys', 'parts', 'members', 'items']);

/** A lazy schema that makes a new one at every level has no end. */
const MOST_LAZY_PAIRS = 10_000;

type Pair = [Node, Node];

/** Whether two nodes say the same. Functions are compared by identity, or with `bySource` by their text. */
export function equalNodes(first: Node, second: Node, bySource = false): boolean {
  const pending: Pair[] = [[first, second]];
  const met = new Map<Node, Set<Node>>();
  let lazyPairs = 0;
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    if (pair[0].kind === 'lazy' && pair[1].kind === 'lazy') {
      if (sameData(pair[0].get, pair[1].get, bySource)) continue;
      if (++lazyPairs > MOST_LAZY_PAIRS) throw tooDeep();
    }
    const a = essence(pair[0]);
    const b = essence(pair[1]);
    if (a === b || met.get(a)?.has(b)) continue;
    met.set(a, (met.get(a) ?? new Set<Node>()).add(b));
    if (a.kind !== b.kind) return false;
    for (const name of new Set([...Object.keys(a), ...Object.keys(b)])) {
      if (!IGNORED.has(name) && !samePart(name, a, b, pending, bySource)) return false;
    }
  }
  return true;
}

function essence(node: Node): Node {
  if (node.kind === 'lazy') return essence(resolve(node));
  return node.kind === 'example' ? essence(node.inner) : node;
}

/** Compares one property of two nodes of a kind, leaving the nodes within it in `pending`. */
function samePart(name: string, a: Node, b: Node, pending: Pair[], bySource: boolean): boolean {
  const left: unknown = Reflect.get(a, name);
  const right: unknown = Reflect.get(b, name);
  const pairUp = (lefts: readonly Node[], rights: readonly (Node | undefined)[]): boolean =>
    lefts.length === rights.length &&
    lefts.every((node, index) => rights[index] && pending.push([node, rights[index]]));
  if (HOLD_NODES.has(name)) return pairUp([left ?? []].flat() as Node[], [right ?? []].flat() as Node[]);
  if (name === 'schema') return bySource || left === right;
  if (name !== 'fields' && name !== 'patterns') return sameData(left, right, bySource);

  const [lefts, rights] = [left, right] as Partial<Field & KeyPattern>[][];
  // Fields are paired by their keys, unless their order counts, as that of patterns does.
  const byKey = name === 'fields' && !(a as ObjectNode).ordered && new Map(rights.map(({ key, node }) => [key, node]));
  const partners = lefts.map(({ key, regexp }, index) => {
    if (byKey) return byKey.get(key);
    return key === rights[index]?.key && deepEqual(regexp, rights[index]?.regexp) ? rights[index]?.node : undefined;
  });
  const nodes = lefts.map(({ node }) => node as Node);
  return lefts.length === rights.length && pairUp(nodes, partners);
}

function sameData(a: unknown, b: unknown, bySource: boolean): boolean {
  return a === b || (bySource && typeof a === 'function' ? String(a) === String(b) : deepEqual(a, b));
}
