import { anyOfNode } from '../../schema/build';
import type { AnyOfNode, Node } from '../../schema/node';
import { unwrap } from '../../schema/unwrap';
import { addTo, cached } from '../../values/collect';
import { fingerprinter } from '../../values/fingerprint';
import { type Keyed, openKeyed } from '../../values/keyed';
import { ARRAY, admittedTypes, OBJECT, type Types, typeBit } from '../walk/admits';
import type { Walk } from '../walk/walk';
import { indexByTag, type TagIndex } from './index-by-tag';

export interface Tag extends TagIndex<unknown, Node> {
  /** Every value that a branch allows there. */
  readonly allowed: Node;
  /** Unions of the branches that share a value, which another tag may tell apart. */
  readonly narrower: Map<unknown, AnyOfNode>;
}

/** What can be known of a union before it sees a value. */
export interface Plan {
  readonly branches: readonly Node[];
  readonly types: readonly Types[];
  readonly tag: Tag | undefined;
  /** The rest is worked out when a value first needs it. */
  byType?: Map<Types, readonly Node[]>;
  constants?: Constants;
  order?: Map<Node, number>;
  byFingerprint?: Map<number, Node[]>;
  isSetOfValues?: boolean;
}

interface Constants {
  readonly naming: Map<unknown, Node[]>;
  /** The branches that are more than a few primitives, by type. */
  readonly others: Map<Types, readonly Node[]>;
  readonly listing: Set<Node>;
}

function planOf(node: AnyOfNode): Plan {
  if (node.plan === undefined) {
    const branches = [...new Set(node.members.flatMap(flatten))];
    const types = branches.map(admittedTypes);
    const tag = findTag(branches.filter((_, index) => types[index] & OBJECT));
    node.plan = { branches, types, tag } satisfies Plan;
  }
  return node.plan as Plan;
}

export function flatten(node: Node): readonly Node[] {
  if (node.kind === 'doc') return flatten(node.inner);
  return node.kind === 'anyOf' ? node.members.flatMap(flatten) : [node];
}

/** The values that a node accepts, if they are a few primitives. */
export function constantsOf(node: Node): unknown[] | undefined {
  const inner = unwrap(node);
  if (inner.kind === 'const') return inner.value === undefined ? undefined : [inner.value];
  if (inner.kind !== 'anyOf') return undefined;
  const values = inner.members.map(constantsOf);
  return values.includes(undefined) ? undefined : values.flat();
}

function findTag(branches: readonly Node[]): Tag | undefined {
  const index = indexByTag(branches, (branch) => {
    const object = unwrap(branch);
    const fields = object.kind === 'object' && !object.isMap ? object.fields : [];
    return fields.map(({ key, node }) => [key, constantsOf(node)]);
  });
  if (!index) return undefined;
  const allowed = anyOfNode([...index.tagged.keys()].map((value) => ({ kind: 'const', value })));
  return { ...index, allowed, narrower: new Map() };
}

/** The branches that take some value of this one's type. */
export function forType(node: AnyOfNode, value: unknown): readonly Node[] {
  const plan = planOf(node);
  plan.byType ??= new Map();
  return cached(plan.byType, typeBit(value), (bit) => plan.branches.filter((_, index) => plan.types[index] & bit));
}

/** The branches that name a primitive, and the others that may take it. */
export function forPrimitive(node: AnyOfNode, value: unknown): { named: readonly Node[]; others: readonly Node[] } {
  const { naming, others, listing } = constantsIn(node);
  return {
    named: naming.get(value) ?? [],
    others: cached(others, typeBit(value), () => forType(node, value).filter((branch) => !listing.has(branch))),
  };
}

export function isEnum(node: AnyOfNode): boolean {
  return constantsIn(node).listing.size === planOf(node).branches.length;
}

function constantsIn(node: AnyOfNode): Constants {
  const plan = planOf(node);
  if (plan.constants) return plan.constants;
  const constants: Constants = { naming: new Map(), others: new Map(), listing: new Set() };
  for (const branch of plan.branches) {
    for (const value of new Set(constantsOf(branch))) {
      addTo(constants.naming, value, branch);
      constants.listing.add(branch);
    }
  }
  plan.constants = constants;
  return constants;
}

/** The branches that stand for one object, as those of a Set do, and that very likely equal this one. */
export function equalBranches(node: AnyOfNode, value: object): readonly Node[] {
  const plan = planOf(node);
  if (plan.byFingerprint === undefined) {
    plan.byFingerprint = new Map();
    const fingerprint = fingerprinter();
    for (const branch of plan.branches) {
      if (branch.kind === 'same') addTo(plan.byFingerprint, fingerprint(branch.value), branch);
      if (branch.kind === 'example' && branch.helper === 'equal')
        addTo(plan.byFingerprint, fingerprint(branch.example), branch);
    }
  }
  return (plan.byFingerprint.size > 0 && plan.byFingerprint.get(fingerprinter()(value))) || [];
}

/** Whether each branch stands for one value, as those of a Set do. */
export function isSetOfValues(node: AnyOfNode): boolean {
  const plan = planOf(node);
  plan.isSetOfValues ??= plan.branches.every(
    (branch) =>
      branch.kind === 'const' || branch.kind === 'same' || (branch.kind === 'example' && branch.helper === 'equal'),
  );
  return plan.isSetOfValues;
}

/** Sorts some of a union's branches as it has them. */
export function inOrder(node: AnyOfNode, some: Node[]): Node[] {
  const plan = planOf(node);
  plan.order ??= new Map(plan.branches.map((branch, index) => [branch, index]));
  const { order } = plan;
  return some.sort((a, b) => (order.get(a) as number) - (order.get(b) as number));
}

/** The branches that a value's type and tags leave open. */
export interface Candidates {
  /** Those that may accept the value. */
  readonly possible: readonly Node[];
  /** Those of them that it is meant for, if it fails all. */
  readonly meant: readonly Node[];
  /** The tag that no branch has. */
  readonly unknownTag?: Tag;
}

export function narrow(node: AnyOfNode, value: unknown, walk: Walk): Candidates {
  const { tag } = planOf(node);
  const keyed = tag && typeBit(value) !== ARRAY ? openKeyed(value, walk.settings) : undefined;
  const held = keyed && tag && readTag(keyed, tag);
  if (!tag || !held) {
    const possible = forType(node, value);
    return { possible, meant: possible };
  }
  let meant: readonly Node[] | undefined = tag.tagged.get(held.value);
  if (!meant) return { possible: tag.untagged, meant: tag.untagged, unknownTag: tag };
  if (meant.length > 1) {
    const narrower = tag.narrower.get(held.value) ?? anyOfNode(meant);
    tag.narrower.set(held.value, narrower);
    if (tag.untagged.length === 0) return narrow(narrower, value, walk);
    meant = narrow(narrower, value, walk).possible;
  }
  if (tag.untagged.length === 0) return { possible: meant, meant };
  return { possible: inOrder(node, [...meant, ...tag.untagged]), meant };
}

/** `undefined` if the tag cannot be read, which the branches themselves will report. */
function readTag(keyed: Keyed, tag: Tag): { value: unknown } | undefined {
  try {
    return keyed.clash(tag.key) ? undefined : { value: keyed.read(keyed.spell(tag.key)) };
  } catch {
    return undefined;
  }
}
