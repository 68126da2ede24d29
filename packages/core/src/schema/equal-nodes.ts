import { deepEqual } from '../values/deep-equal';
import { tooDeep } from '../values/limit';
import type { Node, ObjectNode } from './node';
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
  switch (name) {
    case 'inner':
    case 'item':
    case 'rest':
    case 'keys':
    case 'parts':
      return pairUp(left ? [left as Node] : [], right ? [right as Node] : []);
    case 'members':
    case 'items':
      return pairUp(left as Node[], right as Node[]);
    case 'fields': {
      const { fields, ordered } = a as ObjectNode;
      const others = (b as ObjectNode).fields;
      if (fields.length !== others.length) return false;
      if (ordered && fields.some(({ key }, index) => key !== others[index].key)) return false;
      const byKey = new Map(others.map(({ key, node }) => [key, node]));
      return pairUp(
        fields.map(({ node }) => node),
        fields.map(({ key }) => byKey.get(key)),
      );
    }
    case 'patterns': {
      const [lefts, rights] = [left, right] as ObjectNode['patterns'][];
      const nodesOf = (patterns: typeof lefts): Node[] => patterns.map(({ node }) => node);
      const sameKeys = lefts.every(({ regexp }, index) => deepEqual(regexp, rights[index]?.regexp));
      return sameKeys && pairUp(nodesOf(lefts), nodesOf(rights));
    }
    case 'schema':
      return bySource || left === right;
    default:
      return sameData(left, right, bySource);
  }
}

function sameData(a: unknown, b: unknown, bySource: boolean): boolean {
  return a === b || (bySource && typeof a === 'function' ? String(a) === String(b) : deepEqual(a, b));
}
