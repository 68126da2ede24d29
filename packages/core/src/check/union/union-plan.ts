import { anyOfNode } from '../../schema/build';
import type { AnyOfNode, Node } from '../../schema/node';
import { unwrap } from '../../schema/unwrap';
import { addTo, cached } from '../../values/collect';
import { fingerprinter } from '../../values/fingerprint';
import { openKeyed } from '../../values/keyed';
import { unlessThrown } from '../../values/unless-thrown';
import { ARRAY, admittedTypes, OBJECT, type Types, typeBit } from '../walk/admits';
import type { Walk } from '../walk/walk';
import { indexByTag, type TagIndex } from './index-by-tag';

export interface Tag extends TagIndex<unknown, Node> {
  /** Every value that a branch allows there. */
  readonly allowed: Node;
  /** Unions of the branches that share a value, which another tag may tell apart. */
  readonly narrower: Map<readonly Node[], AnyOfNode>;
}

/** What can be known of a union before it sees a value. */
interface Plan {
  readonly branches: readonly Node[];
  readonly types: readonly Types[];
  readonly tag: Tag | undefined;
  /** Whether each branch stands for one value, as those of a Set do. */
  readonly isSetOfValues: boolean;
  /** Whether each branch is a few primitives. */
  readonly isEnum: boolean;
  /** The rest is worked out when a value first needs it. */
  byType?: Map<Types, OfType>;
  order?: Map<Node, number>;
  byFingerprint?: Map<number, Node[]>;
}

/** The branches that take some value of one type. */
interface OfType {
  readonly all: readonly Node[];
  /** By each primitive, those that name it. */
  readonly naming: ReadonlyMap<unknown, readonly Node[]>;
  /** Those that are more than a few primitives. */
  readonly others: readonly Node[];
}

export function planOf(node: AnyOfNode): Plan {
  if (node.plan === undefined) {
    const branches = [...new Set(node.members.flatMap(flatten))];
    const types = branches.map(admittedTypes);
    const tag = findTag(branches.filter((_, index) => types[index] & OBJECT));
    const isSetOfValues = branches.every((branch) => branch.kind === 'const' || dataOf(branch));
    const isEnum = branches.every((branch) => constantsOf(branch)?.length);
    node.plan = { branches, types, tag, isSetOfValues, isEnum } satisfies Plan;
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

export function forType(node: AnyOfNode, value: unknown): OfType {
  const plan = planOf(node);
  plan.byType ??= new Map();
  return cached(plan.byType, typeBit(value), (bit) => {
    const all = plan.branches.filter((_, index) => plan.types[index] & bit);
    const naming = new Map<unknown, Node[]>();
    for (const branch of all) for (const named of new Set(constantsOf(branch))) addTo(naming, named, branch);
    return { all, naming, others: all.filter((branch) => !constantsOf(branch)?.length) };
  });
}

/** The branches that name a primitive, and the others that may take it. */
export function forPrimitive(node: AnyOfNode, value: unknown): { named: readonly Node[]; others: readonly Node[] } {
  const { naming, others } = forType(node, value);
  return { named: naming.get(value) ?? [], others };
}

/** The branches that stand for one object, as those of a Set do, and that very likely equal this one. */
export function equalBranches(node: AnyOfNode, value: object): readonly Node[] {
  const plan = planOf(node);
  if (plan.byFingerprint === undefined) {
    plan.byFingerprint = new Map();
    const fingerprint = fingerprinter();
    for (const branch of plan.branches) {
      const data = dataOf(branch);
      if (data) addTo(plan.byFingerprint, fingerprint(data.value), branch);
    }
  }
  return (plan.byFingerprint.size > 0 && plan.byFingerprint.get(fingerprinter()(value))) || [];
}

/** What a branch is compared with, if it is compared whole. */
function dataOf(branch: Node): { readonly value: unknown } | undefined {
  if (branch.kind === 'example' && branch.helper === 'equal') return { value: branch.example };
  return branch.kind === 'same' ? branch : undefined;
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
  // A tag that cannot be read is for the branches themselves to report.
  const held =
    keyed && tag && !keyed.clash(tag.key) && unlessThrown(() => ({ value: keyed.read(keyed.spell(tag.key)) }));
  if (!tag || !held) {
    const possible = forType(node, value).all;
    return { possible, meant: possible };
  }
  let meant: readonly Node[] | undefined = tag.tagged.get(held.value);
  if (!meant) return { possible: tag.untagged, meant: tag.untagged, unknownTag: tag };
  if (meant.length > 1) {
    const narrower = cached(tag.narrower, meant, anyOfNode);
    if (tag.untagged.length === 0) return narrow(narrower, value, walk);
    meant = narrow(narrower, value, walk).possible;
  }
  if (tag.untagged.length === 0) return { possible: meant, meant };
  return { possible: inOrder(node, [...meant, ...tag.untagged]), meant };
}
