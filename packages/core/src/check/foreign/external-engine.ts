import type { ExtraKeys } from '../../schema/node';
import type { SentAt } from '../../values/as-sent';
import type { Path } from '../../values/path';
import type { KeywordProblem } from '../faults/keyword-problem';
import type { Refusal } from '../faults/problem';
import type { Excuses } from '../walk/excuses';
import type { Tally } from '../walk/tally';
import type { Walk } from '../walk/walk';

/** How another package checks a value. It reports what is wrong as data, and the core words it. */
export interface ExternalEngine {
  /** Code that may vouch for a value under the default options, once the engine has some. */
  generated?: { passes(value: unknown): boolean | undefined } | undefined;
  /** Gives the verdict. `findings` is left out when only the verdict is wanted. */
  check(value: unknown, settings: ExternalSettings, findings?: Findings, note?: Note, excuses?: Excuses): boolean;
  /** It is given `excuses` only if this is set. */
  mayExcuse?: boolean;
  /** The keys that it names of the value itself. */
  namedKeys?(): readonly string[];
  /** A client's response is refused, unless this is set and the response has one of the named keys. */
  mayDescribeResponse?: boolean;
}

/** The engine of a schema of whole responses. It runs other schemas on their parts, and so works on the walk itself. */
export interface ResponseEngine {
  checkResponse(value: unknown, walk: Walk): boolean;
}

/** Asks for a tally to go up by one, however often the engine runs for one assertion. */
export type Note = (tally: Tally) => void;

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
 * indexes as numbers. Each `schema` is a Ratify literal or `Schema`; reuse one object for one constraint, as that is
 * how alike faults are known and folded.
 */
export interface Findings {
  /** `value` fails `schema`, such as `integer({ min: 1 })` or `['a', 'b']`, and is worded as that failure is. */
  fails(path: Path, value: unknown, schema: unknown): void;
  /** The object at `path` lacks some keys and has others it should not. Two that look alike become one mismatch. */
  keys(
    path: Path,
    object: object,
    missing: readonly { readonly key: string; readonly schema: unknown }[],
    extra?: ReadonlyMap<string, Refusal>,
  ): void;
  /** `value` breaks a JSON Schema or OpenAPI rule that no Ratify schema stands for. */
  breaks(path: Path, value: unknown, problem: KeywordProblem): void;
  /** Has the faults that follow quote the value as it was sent. */
  quoteAs(sent: unknown): void;
  /** Says that the value would fail under indifferent access too, which spares a second check for the sake of a hint. */
  ruleOutKeyTypes(): void;
}
