import type { MismatchCode, Wording } from '../../schema/mismatch';
import type { Node, Place } from '../../schema/node';
import { unlessFatal } from '../../schema/schema-error';
import { MAX_DEPTH, tooDeep } from '../../values/limit';
import type { ResponseNote } from '../../values/response';
import type { Faults } from '../faults/faults';
import type { Problem } from '../faults/problem';
import type { Excuses } from './excuses';
import type { Settings } from './settings';
import type { Tally } from './tally';
import type { Visits } from './visits';

/** Where a check stands in the value, and what it has learnt so far. */
export class Walk {
  /** `keys` and `parents` are good up to `depth`. What lies past it is left over from earlier visits. */
  keys: PropertyKey[] = [];
  parents: unknown[] = [];
  depth = 0;
  /** The depths at which the key is data, as in a record, so that faults under different keys may be alike. */
  dataKeys: boolean[] | undefined = undefined;
  wording: Wording | undefined = undefined;
  rule: string | undefined = undefined;
  /** The name for a rule block that opens at this depth. */
  scopeName: { readonly name: string; readonly depth: number } | undefined = undefined;
  visits: Visits | undefined = undefined;
  /** How many enclosing unions are trying their branches on one value. */
  unionDepth = 0;
  /** Goes up whenever a verdict may depend on where its value stands. */
  placeReads = 0;
  /** Whether something failed that indifferent access might let pass. */
  keyTypesMatter = false;
  /** By depth, the last object with a missing key that was searched for symbol keys. */
  searchedForSymbols: object[] | undefined = undefined;
  tallies: readonly Tally[] | undefined = undefined;
  /** The check is an assertion that is not negated. */
  isAssertion = false;
  excuses: Excuses | undefined = undefined;
  /** The values that a response schema has taken. */
  responses: Map<unknown, ResponseNote> | undefined = undefined;
  /** Stands between the checks and `faults` within a response, to keep its secrets out of them. */
  record: ((problem: Problem, actual: unknown) => void) | undefined = undefined;

  constructor(
    readonly root: unknown,
    public settings: Settings,
    /** `undefined` while only the verdict is wanted. A check then stops at the first fault. */
    public faults: Faults | undefined,
  ) {}

  /** Steps into a container, and gives the depth to go back to, which is also where its key goes in `keys`. */
  enter(container: object): number {
    const slot = this.depth;
    if (slot >= MAX_DEPTH && (Object.keys(container).length > 0 || (container as Set<unknown>).size > 0))
      throw tooDeep();
    this.parents[slot] = container;
    this.depth = slot + 1;
    return slot;
  }

  markDataKeys(slot: number, isData: boolean): void {
    this.dataKeys ??= [];
    this.dataKeys[slot] = isData;
  }

  place(): Place {
    this.placeReads++;
    return { path: this.keys.slice(0, this.depth), parent: this.parents[this.depth - 1], root: this.root };
  }

  /** How the part at hand was sent, where that is known. */
  sent(depth = this.depth): unknown {
    return this.settings.sent?.(this.keys.slice(0, depth));
  }

  fail(problem: Problem, actual: unknown): false {
    if (this.faults && this.record) this.record(problem, actual);
    else this.faults?.add(this, problem, actual);
    return false;
  }

  unmet(code: MismatchCode, node: Node, actual: unknown): false {
    return this.fail({ is: 'unmet', code, node }, actual);
  }

  /** Turns what was thrown at or under `depth` into a fault there, unless it must reach the caller. */
  threw(thrown: unknown, depth: number, actual: unknown, node?: Node): false {
    const error = unlessFatal(thrown);
    this.depth = depth;
    return this.fail({ is: 'threw', code: node ? 'custom' : 'unreadable', error, node }, actual);
  }
}
