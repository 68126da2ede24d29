import type { Node } from '../../schema/node';
import { checkSafely } from './checker';
import { refuseResponse } from './refuse-response';
import type { Walk } from './walk';

// An engine may run several times for one assertion: for a union's branches, for a hint, for `report.at`. So an engine
// that keeps counts only notes them, and they go up once, when the user's own check has its verdict.

/** A count that an engine keeps, such as how often a value has conformed to one documented response. */
export interface Tally {
  /** Whether it counts passes. A failure counts only if the whole check fails, and not as a union's other branch. */
  readonly conformed: boolean;
  add(change: 1 | -1): void;
}

/** One check may start another, as a predicate that calls `conforms` does. */
let openChecks = 0;
let noted: Set<Tally> | undefined;

export function note(tally: Tally): void {
  if (openChecks === 0) return;
  noted ??= new Set();
  noted.add(tally);
}

/** Checks a whole value, and leaves on the walk the tallies that the check would add to. */
export function checkNoting(node: Node, value: unknown, walk: Walk): boolean {
  const outer = noted;
  noted = undefined;
  openChecks++;
  try {
    refuseResponse(node, value, walk);
    const verdict = checkSafely(node, value, walk);
    walk.tallies = noted && [...(noted as Set<Tally>)].filter(({ conformed }) => conformed || !verdict);
    return verdict;
  } finally {
    openChecks--;
    noted = outer;
  }
}

/** Counts a check, or takes it back. Within another check, it only counts as part of that one. */
export function addTallies(tallies: readonly Tally[] | undefined, change: 1 | -1): void {
  if (tallies === undefined) return;
  for (const tally of tallies) {
    if (openChecks === 0) tally.add(change);
    else if (change > 0) note(tally);
    else noted?.delete(tally);
  }
}
