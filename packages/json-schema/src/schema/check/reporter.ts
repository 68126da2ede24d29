import type { FaultSink, KeywordProblem } from '@ratify/core/engine';
import type { Rule } from '../rules/rule';
import type { Hooks, RuleFault } from './hooks';
import type { Part } from './part';

/** Hands the faults of one walk to the core, less those that are excused. Without `faults` it has nothing to do. */
export class Reporter {
  /** How many faults were found, and how many of those were not excused. */
  protected found = 0;
  reported = 0;

  constructor(
    readonly faults: FaultSink | undefined,
    protected readonly hooks: Hooks | undefined,
  ) {}

  /** Whether there were faults, and all of them were excused. */
  get isExcused(): boolean {
    return this.faults !== undefined && this.found > 0 && this.reported === 0;
  }

  fails(part: Part, schema: unknown, keyword: string, rule?: Rule): false {
    const { faults } = this;
    if (faults) this.report({ keyword, part, rule }, () => faults.fails(part.path, part.value, schema));
    return false;
  }

  breaks(part: Part, problem: KeywordProblem, keyword: string = problem.keyword, rule?: Rule): false {
    const { faults } = this;
    if (faults) this.report({ keyword, part, rule }, () => faults.breaks(part.path, part.value, problem));
    return false;
  }

  report(fault: RuleFault, report: () => void): void {
    if (!this.excuses(fault, report)) report();
  }

  /** Counts a fault. Unless it is excused, the caller must report it. What is not JSON is the test's own mistake. */
  excuses(fault: RuleFault, report: () => void): boolean {
    this.found++;
    const { problem, isRow } = fault.part;
    if (this.faults && !problem && !isRow && this.hooks?.excusesFault(fault, report)) return true;
    this.reported++;
    return false;
  }
}
