import { type ExternalSettings, lineOf, type Run } from '@ratify/core/engine';
import type { Hooks, Observer, RuleFault } from '../../schema/check/hooks';
import { asMistake, type Mistake } from '../../schema/rules/mistake';
import type { ApiDocument } from '../document/api-document';
import type { LinkedSchema, Reader, Schemas } from '../document/schemas';
import { type Description, describeFault } from '../drift/describe';
import type { Drift, Example } from '../drift/drift';
import { type Entry, type Side, UNREADABLE } from '../drift/entry';
import type { Cause } from '../drift/hint';
import { hintUnderFailure, mayHaveHint, mendFor } from '../drift/mend';
import type { Router } from '../routing/router';
import { Result } from './result';

/** What all the checks of one document share. */
export interface OpenedDocument {
  readonly api: ApiDocument;
  readonly router: Router;
  readonly sides: Readonly<Record<Side | 'neither', Schemas>>;
  readonly settings: { requests: boolean; security: boolean; extraKeys: ExternalSettings['extraKeys'] };
  /** `undefined` where nothing is accepted or recorded. */
  readonly drift: Drift | undefined;
  /** Set under a command. */
  readonly listener: Listener | undefined;
}

export interface Listener {
  /** The result counts once the run's check has ended. With no run, it counts at once. */
  record(result: Result, run?: Run): void;
  /** Set if fields are measured. It makes an observer that tells of each field that a body covers. */
  readonly coveredBy: ((cover: (at: string) => void) => Observer) | undefined;
}

const NO_OBSERVERS: readonly Observer[] = [];

/** One check against a document: where it stands, and what it has found. */
export class Context implements Hooks, Reader {
  readonly result = new Result();
  readonly mayExcuse: boolean;
  observers = NO_OBSERVERS;
  /** The response has a status of 500 or more. */
  isServerError = false;
  /** Under the `drift` command, an assertion lets every mismatch of the document's pass, so that it can be recorded. */
  private readonly recordsDrift: boolean;
  private hasHinted = false;
  private place = '';

  /** There is no run while a method such as `schema()` reads its schema. It throws for a mistake, as an assertion does. */
  constructor(
    readonly document: OpenedDocument,
    public side: Side,
    readonly run?: Run,
  ) {
    const { drift } = document;
    this.mayExcuse = drift !== undefined;
    this.recordsDrift = drift?.isRecorded === true && (!run || run.isAssertion);
    const reach = this.recordsDrift && drift?.reach;
    if (reach) this.observers = [(part) => this.noteReached(reach.atPart(part, (place) => this.scopeAt(place)))];
  }

  get schemas(): Schemas {
    return this.document.sides[this.side];
  }

  evaluate(schema: LinkedSchema, value: unknown, run: Run): boolean {
    if (schema.mistakes.length > 0) this.meet(schema.mistakes, schema.throwAsUsual);
    return schema.engine.check(value, run, this);
  }

  /** Runs a step that reads the document. If an accepted mistake stops it, it gives `undefined`. */
  read<Value>(step: () => Value): Value | undefined {
    try {
      return step();
    } catch (error) {
      this.meet([asMistake(error)], undefined, true);
      return undefined;
    }
  }

  /** The same for checking a response, a parameter, a header or a media type, which lies at `place`. */
  within<Value>(place: () => string, check: () => Value): Value | undefined {
    if (!this.document.drift) return check();
    const outer = this.place;
    const value = this.read(() => {
      this.place = place();
      const checked = check();
      // A place that an accepted mistake kept from being checked is not reached.
      this.enter(this.place);
      return checked;
    });
    this.place = outer;
    return value;
  }

  /** Goes to a place where something is checked. The entries there count as reached. */
  enter(place: string): void {
    const { drift } = this.document;
    this.place = place;
    if (!this.recordsDrift || !drift?.reach) return;
    // An operation that is documented also puts to the test the entries that say its path is not.
    const [, method, path] = /^([A-Z]+) (.*)/s.exec(place) ?? [];
    const ofPath = path && drift.accepted.forPath(path).filter(({ found }) => found === method);
    this.noteReached([drift.reach.atPlace(place, (at) => this.scopeAt(at)), ofPath || undefined]);
  }

  /** `within` for a body. Of a response's body, it notes the fields that it covers, or that it could not be checked. */
  withinBody(place: string, check: () => boolean): boolean {
    const { observers, result, side } = this;
    const coveredBy = side === 'response' && result.response && this.document.listener?.coveredBy;
    const fields = coveredBy ? new Set<string>() : undefined;
    if (coveredBy) this.observers = [...observers, coveredBy((at) => fields?.add(at))];
    const conforms = this.document.drift ? this.within(() => place, check) : check();
    this.observers = observers;
    if (conforms && fields) result.fields = fields;
    if (conforms === undefined && side === 'response') result.verdict = 'unreadable';
    return conforms !== false;
  }

  /** A mistake that `hasStopped` a step leaves a part of the response unchecked, and so excuses whatever that holds. */
  meet(mistakes: readonly Mistake[], throwAsUsual?: () => void, hasStopped = false): void {
    const { api, drift } = this.document;
    for (const { at, error } of mistakes) {
      if (!drift) throw error;
      const place = api.places.ofObject(at);
      const entry = { at: place, ...(hasStopped ? this.scopeAt(place) : { in: this.side }), rule: UNREADABLE };
      if (this.accepts(entry, () => ({ line: error.message, mend: undefined }))) continue;
      // The command reads more of a schema than a run without it does, and must not fail a test that passes there.
      if (throwAsUsual && !drift.accepted.hasMistakes) throwAsUsual();
      else throw error;
    }
  }

  excusesFault(fault: RuleFault, report: () => void): boolean {
    const { api, drift } = this.document;
    if (!drift && (this.hasHinted || !mayHaveHint(fault))) return false;
    const description = describeFault(fault, api.places, () => this.run?.preview(report));
    return description !== undefined && this.excuses(description, report, { fault });
  }

  /** Whether a fault is left out. `report` would report it. Every fault that may be drift comes through here. */
  excuses(description: Description, report: () => void, cause: Cause = {}): boolean {
    if (this.document.drift && this.isDrift(description, report, cause)) return true;
    const { at = '', rule, found } = description;
    const hint = !this.hasHinted && hintUnderFailure(this.document.api, { at, in: this.side, rule, found }, cause);
    if (hint) this.run?.faults?.hint(hint);
    this.hasHinted ||= Boolean(hint);
    return false;
  }

  private isDrift({ at, rule, found, exact }: Description, report: () => void, cause: Cause): boolean {
    const { api } = this.document;
    const place = at ?? api.places.canonical(this.place);
    const entry = { at: place, ...(rule === 'status' ? { in: this.side } : this.scopeAt(place)), rule, found };
    const example = (): Example => {
      const fault = this.run?.preview(report);
      return { line: fault ? lineOf(fault) : rule, mend: mendFor(api, entry, cause) };
    };
    return this.accepts(entry, example, exact);
  }

  /** Whether a mismatch is in the drift file, or is let pass to be recorded. */
  private accepts(entry: Entry, example: () => Example, exact?: string | number): boolean {
    const { result } = this;
    const drift = this.document.drift as Drift;
    const excusing = drift.accepted.excusing(entry, exact);
    if (excusing.length > 0) {
      result.needed ??= new Set();
      for (const one of excusing) result.needed.add(one);
    } else if (this.recordsDrift) {
      const added = drift.newDrift(entry, example);
      result.newDrift ??= new Map();
      // One check may meet a mistake by several ways.
      result.newDrift.set(added, entry.rule === UNREADABLE ? 1 : (result.newDrift.get(added) ?? 0) + 1);
    } else return false;
    return true;
  }

  /** An entry excuses a server error only if it was made for one. A place within such a response says so by itself. */
  private scopeAt(place: string): Pick<Entry, 'in' | 'status'> {
    const needsStatus = this.isServerError && !/\/responses\/5[\dx]{2}(?:\/|$)/i.test(place);
    return needsStatus ? { in: this.side, status: '5XX' } : { in: this.side };
  }

  private noteReached(lists: readonly (readonly Entry[] | undefined)[]): void {
    this.result.reached ??= new Set();
    for (const entries of lists) if (entries?.length) this.result.reached.add(entries);
  }
}
