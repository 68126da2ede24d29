import { type Excuses, type ExternalEngine, lineOf, type Note } from '@ratify/core/engine';
import type { Exchange, ResponseCheck } from '@ratify/core/responses';
import type { Breach } from '../../schema/check/hooks';
import { asMistake, type Mistake } from '../../schema/rules/mistake';
import type { ApiDocument } from '../document/api-document';
import type { Irregularity, Leniency, Side } from '../document/leniency';
import type { Accepted } from './accepted';
import { type Description, describeBreach, describeProblem } from './describe';
import type { DriftLog, Example, NewDrift } from './drift-log';
import { type Entry, UNREADABLE } from './entry';
import type { Cause } from './hint';
import { mendFor } from './mend';
import { Reach } from './reach';

/** The check of one value, or of one exchange. */
interface Check {
  readonly excuses: Excuses;
  /** It is an assertion under the command, which lets every mismatch of the document's pass. */
  readonly records: boolean;
  /** Gives the place of the part at hand. */
  at: (() => string) | undefined;
  isExcused: boolean;
  times: Map<NewDrift, number> | undefined;
}

/** The engine for a value, and that value's place. */
export interface PlacedEngine {
  readonly engine: ExternalEngine;
  readonly at: string;
}

/** How a value passed. It is `unreadable` if an accepted mistake in the document left it unchecked. */
export type Pass = 'passed' | 'drifted' | 'unreadable';

/** Looks each mismatch of a document up in its drift file, and under the command records those that are new. */
export class Drift implements Leniency {
  readonly passesMistakes: boolean;
  readonly observe: Leniency['observe'];
  /** How the check that ended last passed, if it did. */
  lastPass: Pass = 'passed';
  private readonly reach: Reach | undefined;
  /** Checks are synchronous, so the parts of a document need not hand this down to each other. */
  private current: Check | undefined;
  private isMakingSchema = false;

  constructor(
    private readonly api: ApiDocument,
    private readonly accepted: Accepted,
    private readonly log: DriftLog | undefined,
  ) {
    this.passesMistakes = accepted.hasMistakes || log !== undefined;
    const reach = log && accepted.entries.length > 0 ? new Reach(api.places, accepted.entries, log) : undefined;
    this.reach = reach;
    this.observe = reach && ((side, part) => this.current?.records && reach.value(side, part));
  }

  get hasExcused(): boolean {
    return this.current?.isExcused === true;
  }

  /** The engine of a schema that one of the document's methods gives. */
  engine(side: Side, operation: string, build: () => PlacedEngine): ExternalEngine {
    let built: PlacedEngine | undefined;
    this.isMakingSchema = true;
    try {
      built = build();
    } catch (error) {
      this.meet(side, [asMistake(error)]);
    } finally {
      this.isMakingSchema = false;
    }
    // Past a mistake that was let pass there is no engine, and each check meets that mistake again.
    const placed = (): PlacedEngine => built ?? build();
    const { log } = this;
    return {
      mayExcuse: true,
      namedKeys: built?.engine.namedKeys,
      get generated() {
        return log ? undefined : built?.engine.generated;
      },
      check: (value, settings, findings, note, excuses) => {
        const at = (): string => placed().at;
        const run = (): boolean => placed().engine.check(value, settings, findings, note);
        const verdict = this.run(
          excuses as Excuses,
          note as Note,
          () => operation,
          () => this.within(side, at, run),
        );
        if (verdict === undefined) this.lastPass = 'unreadable';
        if (verdict === false && !findings) (excuses as Excuses).isInDoubt = true;
        return verdict !== false;
      },
    };
  }

  /** Runs the check of an exchange. */
  exchange(exchange: Exchange, check: ResponseCheck, run: () => void): void {
    const { excuses } = check;
    check.excuser = (path, actual, problem, report) => {
      const description = describeProblem(exchange, path, actual, problem, () => excuses.preview(report));
      const side = path[0] === 'request' ? 'request' : 'response';
      return this.lookUp(side, description, report, { exchange, problem });
    };
    this.run(
      excuses,
      (tally) => check.tally(tally),
      () => check.operationName ?? '',
      run,
    );
    if (check.isSettled) excuses.isInDoubt = true;
  }

  within<Result>(side: Side, at: (() => string) | undefined, run: () => Result): Result | undefined {
    const check = this.current;
    if (!check) return run();
    const outer = check.at;
    check.at = at ?? outer;
    try {
      const result = run();
      if (at && check.records) this.reach?.part(side, at());
      return result;
    } catch (error) {
      this.meet(side, [asMistake(error)]);
      return undefined;
    } finally {
      check.at = outer;
    }
  }

  meet(side: Side, mistakes: readonly Mistake[], throwAsUsual?: () => void): void {
    for (const { at, error } of mistakes) {
      const entry = { at: this.api.places.ofObject(at), in: side, rule: UNREADABLE };
      const example = (): Example => ({ line: error.message, mend: undefined });
      if (this.allows(entry, example)) continue;
      // A method such as `schema()` throws for a mistake even if no assertion follows, so the command must record it now.
      if (this.isMakingSchema && this.log?.add(entry, example).write()) continue;
      // The command reads more of a schema than a run without it does, and must not fail a test that passes there.
      if (throwAsUsual && this.current && !this.accepted.hasMistakes) throwAsUsual();
      else throw error;
    }
  }

  excuses(side: Side, fault: Breach | Irregularity, report: () => void): boolean {
    if (!('part' in fault)) return this.lookUp(side, fault, report, {});
    const description = describeBreach(fault, this.api.places, () => this.current?.excuses.preview(report));
    return description !== undefined && this.lookUp(side, description, report, { breach: fault });
  }

  /** Runs one check from start to end, and counts the new drift that it met. */
  private run<Result>(excuses: Excuses, note: Note, operation: () => string, run: () => Result): Result {
    const outer = this.current;
    const records = this.log !== undefined && excuses.isAssertion;
    const check: Check = { excuses, records, at: undefined, isExcused: false, times: undefined };
    this.current = check;
    try {
      const result = run();
      if (check.times) note((this.log as DriftLog).tally(check.times, operation()));
      this.lastPass = check.isExcused ? 'drifted' : 'passed';
      return result;
    } finally {
      this.current = outer;
    }
  }

  private lookUp(side: Side, { at, rule, found }: Description, report: () => void, cause: Cause): boolean {
    const check = this.current as Check;
    const entry = { at: at ?? this.api.places.canonical((check.at as () => string)()), in: side, rule, found };
    const example = (): Example => {
      const fault = check.excuses.preview(report);
      return { line: fault ? lineOf(fault) : rule, mend: mendFor(this.api, entry, cause) };
    };
    return this.allows(entry, example, rule === 'path' ? cause.exchange?.target().path : undefined);
  }

  /** Whether a mismatch is accepted, or is let pass to be recorded. */
  private allows(entry: Entry, example: () => Example, sentPath?: string): boolean {
    const { current: check, log } = this;
    const excusing = this.accepted.excusing(entry, sentPath);
    if (log) for (const one of excusing) log.need(one);
    if (excusing.length === 0) {
      if (!check?.records) return false;
      const drift = (log as DriftLog).add(entry, example);
      check.excuses.records.add(drift.write);
      check.times ??= new Map();
      // One check may meet a mistake by several ways.
      check.times.set(drift, entry.rule === UNREADABLE ? 1 : (check.times.get(drift) ?? 0) + 1);
    }
    if (check) check.isExcused = check.excuses.wereUsed = true;
    return true;
  }
}
