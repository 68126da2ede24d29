import { Faults } from '../faults/faults';
import type { Fault } from '../faults/problem';
import type { Walk } from './walk';

/**
 * What lets an engine excuse faults, as one with a file of accepted drift does. It may do so only where faults are
 * collected. So a trial, as of a union's branch or under `not`, has the verdict that it would have anyway.
 */
export class Excuses {
  /** An engine that may excuse faults failed where only the verdict was wanted. */
  isInDoubt = false;
  /** A fault was excused. */
  wereUsed = false;
  /** For an assertion: what must be written down before it may pass. Each tells whether it was. */
  readonly records = new Set<() => boolean>();

  constructor(private readonly walk: Walk) {}

  get isAssertion(): boolean {
    return this.walk.isAssertion;
  }

  /** The first fault that `report` would add, with its secrets hidden. It is not counted. */
  preview(report: () => void): Fault | undefined {
    const { walk } = this;
    const { faults } = walk;
    const aside = new Faults(1, false);
    walk.faults = aside;
    try {
      report();
    } finally {
      walk.faults = faults;
    }
    return aside.kept[0];
  }
}

export function excusesOf(walk: Walk): Excuses {
  walk.excuses ??= new Excuses(walk);
  return walk.excuses;
}
