import type { ExtraKeys } from '../../schema/node';
import type { SentAt } from '../../values/as-sent';
import type { Path } from '../../values/path';
import type { KeywordProblem } from '../faults/keyword-problem';
import type { ExtraKeyReason, Fault } from '../faults/problem';
import type { Tally } from '../walk/tally';
import type { Walk } from '../walk/walk';

/** How another package checks a value. It reports what is wrong as data, and the core words it. */
export interface Engine {
  /** Code that may vouch for a value under the default options, once the engine has some. */
  generated?: { passes(value: unknown): boolean | undefined } | undefined;
  check(value: unknown, run: Run): boolean;
  /** The keys that it names of the value itself. */
  namedKeys?: (() => readonly string[]) | undefined;
  /** A client's response is refused, unless this is set and the response has one of the named keys. */
  mayDescribeResponse?: boolean;
}

/** The engine of a schema of whole responses. It runs other schemas on their parts, and so works on the walk itself. */
export interface ResponseEngine {
  checkResponse(value: unknown, walk: Walk): boolean;
}

/** One check of one value, as an engine sees it. */
export interface Run {
  readonly settings: ExternalSettings;
  /**
   * `undefined` when only the verdict is wanted. An engine excuses no fault then, so an attempt, as of a union's branch
   * or under `not`, has the verdict that it would have anyway.
   */
  readonly faults: FaultSink | undefined;
  /** The check is an assertion that is not negated. */
  readonly isAssertion: boolean;
  emit(tally: Tally): void;
  /** The first fault that `report` would add. It is not counted. */
  preview(report: () => void): Fault | undefined;
  /** Says that the verdict may depend on whether `faults` is given, since the engine excuses some. */
  expectExcuses(): void;
}

export interface ExternalSettings {
  /** `undefined` unless the user chose. */
  readonly extraKeys: ExtraKeys | undefined;
  readonly indifferentAccess: boolean;
  readonly ignoreKeyCase: boolean;
  /** Set within a body that lost something as it was decoded. Generated code knows nothing of it, and must not run. */
  readonly sent?: SentAt | undefined;
}

/**
 * Where an engine reports faults, in the order they are to be shown. Paths start at the value it was given, with array
 * indexes as numbers. Each `schema` is a Ratify `Schema`; reuse one for one constraint, as that is
 * how alike faults are known and folded.
 */
export interface FaultSink {
  /** `value` fails `schema`, such as `integer({ min: 1 })` or `['a', 'b']`, and is worded as that failure is. */
  fails(path: Path, value: unknown, schema: unknown): void;
  /** The object at `path` lacks some keys and has others it should not. Two that look alike become one mismatch. */
  keys(
    path: Path,
    object: object,
    missing: readonly { readonly key: string; readonly schema: unknown }[],
    extra?: ReadonlyMap<string, ExtraKeyReason>,
  ): void;
  /** `value` breaks a JSON Schema or OpenAPI keyword that no Ratify schema stands for. */
  breaks(path: Path, value: unknown, problem: KeywordProblem): void;
  /** Tells which texts the engine's schema marks as secrets. It is asked only if a fault is put into words. */
  markSecrets(marked: () => readonly string[]): void;
  /** Gives a failure its hint, unless it has one. It is left out if it might lead to allowing a leaked key. */
  hint(text: string): void;
  /** Has the faults that follow quote the value as it was sent. */
  quoteAs(sent: unknown): void;
  /** Says that the value would fail under indifferent access too, which spares a second check for the sake of a hint. */
  ruleOutKeyTypes(): void;
}
