import type { MismatchCode, Wording } from '../../schema/mismatch';
import type { Node, Place } from '../../schema/node';
import { unlessFatal } from '../../schema/schema-error';
import { MAX_DEPTH, tooDeep } from '../../values/limit';
import type { ResponseNote } from '../../values/response';
import { type SecretSource, Secrets } from '../../values/secrets';
import { Faults } from '../faults/faults';
import type { Fault, Problem } from '../faults/problem';
import { refuseUnawaitedPart } from './refuse-promise';
import type { Settings } from './settings';
import type { Tally } from './tally';
import type { Visits } from './visits';

/** Who asks for a check. */
export interface Occasion {
  /** An assertion that is not negated. */
  readonly isAssertion?: boolean | undefined;
  /** A watched call, which has to go without a body that nobody could read, such as an endless one. */
  readonly isWatched?: boolean | undefined;
  /** `false` for a check that the user did not ask for, whose tallies are not added. */
  readonly isCounted?: boolean | undefined;
  /** `false` if the faults are worded at once, and so need not outlast changes to the value. */
  readonly isLasting?: boolean | undefined;
  /** Tells whether indifferent access passes the value, for a caller that would have to find that out anyway. */
  readonly isCured?: () => boolean;
}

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
  /** How many recursive calls generated code has made. */
  recursions = 0;
  /** Whether something failed that indifferent access might let pass. */
  keyTypesMatter = false;
  /** By depth, the last object with a missing key that was searched for symbol keys. */
  searchedForSymbols: object[] | undefined = undefined;
  /** What engines have emitted, by key. */
  tallies: Map<unknown, Tally> | undefined = undefined;
  /** An engine has excused a fault, or might have if faults had been collected. */
  mayExcuse = false;
  /** The values that a response schema has taken. */
  responses: Map<unknown, ResponseNote> | undefined = undefined;
  /** What engines know of secrets. It waits here until `secrets` is asked for, which most checks never do. */
  private secretSources: (() => SecretSource)[] | undefined = undefined;
  private knownSecrets: Secrets | undefined = undefined;

  constructor(
    readonly root: unknown,
    public settings: Settings,
    /** `undefined` while only the verdict is wanted. A check then stops at the first fault. */
    public faults: Faults | undefined,
    readonly occasion?: Occasion,
  ) {}

  get secrets(): Secrets {
    this.knownSecrets ??= new Secrets(this.root);
    for (const source of this.secretSources?.splice(0) ?? []) this.knownSecrets.add(source);
    return this.knownSecrets;
  }

  addSecrets(source: () => SecretSource): void {
    if (this.knownSecrets) this.knownSecrets.add(source);
    else if (this.secretSources) this.secretSources.push(source);
    else this.secretSources = [source];
  }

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
    refuseUnawaitedPart(problem, actual, this);
    this.faults?.add(this, problem, actual);
    return false;
  }

  emit(tally: Tally): void {
    this.tallies ??= new Map();
    this.tallies.set(tally.key ?? tally, tally);
  }

  /** The first fault that `report` would add. It is not counted. */
  preview(report: () => void): Fault | undefined {
    const { faults } = this;
    const aside = new Faults(1, false);
    this.faults = aside;
    try {
      report();
    } finally {
      this.faults = faults;
    }
    return aside.kept[0];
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
