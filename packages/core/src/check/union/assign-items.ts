import { anyOfNode, constNode, FEW_MEMBERS } from '../../schema/build';
import { mayBeMissing } from '../../schema/may-be-missing';
import type { AnyOfNode, Node, UnorderedNode } from '../../schema/node';
import { addTo, cached } from '../../values/collect';
import { isObject } from '../../values/kind';
import { attemptCounter, Matching } from '../../values/matching';
import { checkSafely } from '../walk/checker';
import { distance } from '../walk/distance';
import type { Walk } from '../walk/walk';
import { equalBranches, flatten, forPrimitive, narrow } from './union-plan';

/** Some members of an `unordered`, as one union. The union's index then rules out most of them for any item. */
interface Members {
  readonly count: number;
  readonly union: AnyOfNode;
  readonly byBranch: Map<Node, number[]>;
  /** One list of members for each list of branches, so that the matching can see that items share it. */
  readonly lists: WeakMap<readonly Node[], number[]>;
}

interface Plan {
  readonly required: Members;
  readonly all: Members;
}

/** Which item meets which member of an `unordered`. */
export interface Assignment {
  readonly memberOf: ReadonlyMap<number, number>;
  readonly itemOf: ReadonlyMap<number, number>;
  /** The items that no member has and that `rest` does not take. */
  readonly strays: readonly number[];
  /** Whether every item has its place, and every required member its item. */
  readonly isComplete: boolean;
}

/** Finds a complete assignment if there is any. The walk is inside the array. */
export function assignItems(node: UnorderedNode, items: readonly unknown[], walk: Walk): Assignment {
  node.plan ??= { required: membersOf(node, (member) => !mayBeMissing(member)), all: membersOf(node, () => true) };
  const { required, all } = node.plan as Plan;
  const countAttempt = attemptCounter('Pairing the items of unordered()', items.length + node.items.length);
  const among = (members: Members) => (item: number) => candidates(members, items[item], walk);
  const matching = new Matching(among(required), (item, member) => {
    countAttempt();
    return itemPasses(node.items[member], items, item, walk);
  });

  // Placing an item may move an earlier one to another member, but never leaves it without one. So the items that
  // `rest` would not take are placed first.
  const { rest } = node;
  const indexes = rest?.kind === 'anything' ? [] : [...items.keys()];
  const mustPlace = new Set(indexes.filter((item) => !rest || !itemPasses(rest, items, item, walk)));
  const hasAllRequired = (): boolean => matching.itemIn.size === required.count;
  const unplaced = [...mustPlace].filter((item) => hasAllRequired() || !matching.place(item));
  // For a few members, their constants rule out most of a long list sooner than the union's index does.
  const mayFit = (item: unknown): boolean =>
    node.items.length > FEW_MEMBERS || node.items.some((member) => distance(member, item, walk.settings) === 0);
  for (let item = 0; item < items.length && !hasAllRequired(); item++) {
    if (!mustPlace.has(item) && mayFit(items[item])) matching.place(item);
  }
  const metAll = hasAllRequired();

  matching.widen(among(all));
  const strays = all.count > required.count ? unplaced.filter((item) => !matching.place(item)) : unplaced;
  return { memberOf: matching.slotOf, itemOf: matching.itemIn, strays, isComplete: metAll && strays.length === 0 };
}

/** The verdict alone. */
export function itemPasses(node: Node, items: readonly unknown[], index: number, walk: Walk): boolean {
  const { faults } = walk;
  walk.faults = undefined;
  walk.keys[walk.depth - 1] = index;
  try {
    return checkSafely(node, items[index], walk);
  } finally {
    walk.faults = faults;
  }
}

function membersOf({ items }: UnorderedNode, isWanted: (member: Node) => boolean): Members {
  const byBranch = new Map<Node, number[]>();
  let count = 0;
  for (const [index, member] of items.entries()) {
    if (!isWanted(member)) continue;
    count++;
    const bare = member.kind === 'optional' ? anyOfNode([member.inner, constNode(undefined)]) : member;
    for (const branch of new Set(flatten(bare))) addTo(byBranch, branch, index);
  }
  return { count, union: anyOfNode([...byBranch.keys()]), byBranch, lists: new WeakMap() };
}

/** The members that an item may meet, in lists of which the likeliest comes first. */
function candidates({ union, byBranch, lists }: Members, item: unknown, walk: Walk): number[][] {
  const branches = isObject(item)
    ? [equalBranches(union, item), narrow(union, item, walk).possible]
    : Object.values(forPrimitive(union, item));
  return branches
    .filter((list) => list.length > 0)
    .map((list) => cached(lists, list, () => list.flatMap((branch) => byBranch.get(branch) as number[])));
}
