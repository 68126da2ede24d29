import { equalNodes } from '../../schema/equal-nodes';
import { cached } from '../../values/collect';
import type { Fault, Problem } from './problem';

/** Up to this many alike faults are listed in full. */
export const LISTED = 3;

/** Far more groups than a message has lines for. */
const MOST_GROUPS = 300;
/**
 * When this many keys of one object have faults, it is taken for a map, and faults under different keys are grouped.
 */
const MOST_NAMED_KEYS = 20;
/** Past this many different faults at one place, as from messages that quote the value, the code alone tells them apart. */
const MOST_VARIANTS = 6;

/** Where a fault was found. A `Walk` has these fields, so it can be passed as it is. */
export interface Spot {
  readonly keys: readonly PropertyKey[];
  readonly depth: number;
  readonly dataKeys: readonly boolean[] | undefined;
  readonly rule: string | undefined;
}

/** Faults that say the same thing about the same place in different items. */
export interface Group {
  readonly problem: Problem;
  readonly found: string;
  readonly rule: string | undefined;
  count: number;
  readonly first: Fault[];
  /** The path that its faults share, with `undefined` at the steps where they differ. */
  readonly steps: (PropertyKey | undefined)[];
}

interface Branch {
  readonly named: Map<PropertyKey, Branch>;
  any: Branch | undefined;
  readonly groups: Group[];
}

/** Sorts faults into groups as they are found, so that a rare one is kept however many common ones come first. */
export class Groups {
  readonly all: Group[] = [];
  private readonly root: Branch = newBranch();

  /** Counts a fault, and gives its group if that wants the fault kept. */
  count(spot: Spot, problem: Problem, actual: unknown): Group | undefined {
    const found = problem.is === 'extra' ? '' : actual === null ? 'null' : typeof actual;
    const isFull = this.all.length >= MOST_GROUPS;
    const groups = this.branchFor(spot, isFull)?.groups;
    if (groups === undefined) return undefined;
    let group = groups.find(
      (each) => each.found === found && each.rule === spot.rule && areAlike(each.problem, problem),
    );
    if (!group && groups.length >= MOST_VARIANTS)
      group = groups.filter((each) => each.problem.code === problem.code).at(-1);
    if (!group) {
      if (isFull) return undefined;
      group = { problem, found, rule: spot.rule, count: 0, first: [], steps: spot.keys.slice(0, spot.depth) };
      groups.push(group);
      this.all.push(group);
    }
    const { steps } = group;
    for (let index = 0; index < steps.length; index++) if (steps[index] !== spot.keys[index]) steps[index] = undefined;
    return ++group.count <= LISTED ? group : undefined;
  }

  private branchFor(spot: Spot, isFull: boolean): Branch | undefined {
    let branch = this.root;
    for (let index = 0; index < spot.depth; index++) {
      const key = spot.keys[index];
      const isData = typeof key === 'number' || spot.dataKeys?.[index] === true;
      const isNamed = !isData && (branch.named.size < MOST_NAMED_KEYS || branch.named.has(key));
      const next = isNamed ? branch.named.get(key) : branch.any;
      if (next) branch = next;
      else if (isFull) return undefined;
      else if (isNamed) branch = cached(branch.named, key, newBranch);
      else branch = branch.any = newBranch();
    }
    return branch;
  }
}

function newBranch(): Branch {
  return { named: new Map(), any: undefined, groups: [] };
}

function areAlike(a: Problem, b: Problem): boolean {
  if (a.code !== b.code || a.is !== b.is) return false;
  switch (a.is) {
    case 'unmet':
    case 'invalid-key':
    case 'missing-item':
      // A rule block compiles its schemas afresh for each item.
      return a.node === (b as typeof a).node || equalNodes(a.node, (b as typeof a).node, true);
    case 'missing':
      return a.found === (b as typeof a).found;
    case 'said':
      return a.text === (b as typeof a).text || gist(a.text) === gist((b as typeof a).text);
    case 'size':
      return JSON.stringify(a.limits) === JSON.stringify((b as typeof a).limits);
    case 'choice':
      return a.keys[0] === (b as typeof a).keys[0] && a.held.length === (b as typeof a).held.length;
    case 'keyword':
      return a.keyword.keyword === (b as typeof a).keyword.keyword;
    case 'response':
      return a.response.kind === (b as typeof a).response.kind;
    default:
      return true;
  }
}

/** A message without the numbers and quoted values that differ from item to item. */
function gist(text: string): string {
  return text.replace(/"[^"]*"|\d+/g, '');
}
