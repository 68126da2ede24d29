import { quote, reveal } from '@ratify/core/engine';
import type { Verdict } from '../../openapi/context/result';
import type { FieldMap } from '../../record/coverage-format';
import { groupBy } from '../run/group-by';
import type { RunState } from '../run/incomplete';

export interface CoverageRun extends RunState {
  readonly documents: readonly DocumentCoverage[];
}

/** A document as one run saw it. `folder` is the `--from` that it was read from, if any. */
export interface Shard {
  readonly document: DocumentCoverage;
  readonly folder?: string | undefined;
}

/** What is known of one document. With `covered` and `total`, this is what coverage.json holds of it. */
export interface DocumentCoverage {
  /** Relative to where the command ran, or `null` for a document that was passed already parsed. */
  readonly file: string | null;
  readonly title: string;
  /** Hashes of all of a parsed document, and of what verdicts read of it. Release 0.2.0 stored only the first. */
  readonly digest?: string | undefined;
  readonly checkedDigest?: string | undefined;
  readonly responses: readonly ResponseCoverage[];
  readonly undocumented: readonly Undocumented[];
  /** Only the operations that have a tag or a summary. */
  readonly operations?: readonly OperationLabels[] | undefined;
  readonly unreadable?: readonly string[] | undefined;
  /** Only under `--fields`. It is stored in another form. */
  readonly fields?: MeasuredFields | undefined;
}

export interface MeasuredFields {
  readonly map: FieldMap;
  /** Places. Those that the map lacks do not count. */
  readonly covered: ReadonlySet<string>;
}

export interface OperationName {
  readonly method: string;
  readonly path: string;
}

export interface ResponseName extends OperationName {
  readonly status: string;
}

export interface ResponseCoverage extends ResponseName {
  readonly passed: number;
  readonly failed: number;
  /** These two are left out where they are 0. */
  readonly drifted?: number | undefined;
  readonly unreadable?: number | undefined;
  readonly ignored: boolean;
}

export interface Undocumented extends ResponseName {
  readonly count: number;
}

export interface OperationLabels extends OperationName {
  readonly tags: readonly string[];
  readonly summary: string;
}

export interface OperationCoverage extends OperationLabels {
  readonly responses: readonly ResponseCoverage[];
}

/**
 * `drifted` means that values conformed only by accepted drift, and is covered. `failed` means that values were checked
 * and none conformed, and `unreadable` that none could be. Those are not covered, just as `unchecked` is not.
 */
export type ResponseState = 'passed' | 'drifted' | 'failed' | 'unreadable' | 'unchecked' | 'ignored';

export interface Share {
  readonly covered: number;
  readonly total: number;
}

export type Totals = Share & Record<ResponseState, number>;

export function responseState(response: ResponseCoverage): ResponseState {
  if (response.ignored) return 'ignored';
  return (['passed', 'drifted', 'failed', 'unreadable'] as const).find((outcome) => response[outcome]) ?? 'unchecked';
}

export function isNotCovered({ passed, drifted, ignored }: ResponseCoverage): boolean {
  return passed === 0 && !drifted && !ignored;
}

export function totalsOf(responses: readonly ResponseCoverage[]): Totals {
  const states = { passed: 0, drifted: 0, failed: 0, unreadable: 0, unchecked: 0, ignored: 0 };
  for (const response of responses) states[responseState(response)]++;
  return { ...states, covered: states.passed + states.drifted, total: responses.length - states.ignored };
}

/** A path that cannot be read has unknown responses, and counts as one that is not covered. */
export function documentTotals({ responses, unreadable: paths = [] }: DocumentCoverage): Totals {
  const totals = totalsOf(responses);
  return { ...totals, total: totals.total + paths.length, unreadable: totals.unreadable + paths.length };
}

/** The counts of a response, from a function that gives each. */
export function countsOf(count: (outcome: Verdict) => number): Pick<ResponseCoverage, Verdict> {
  return {
    passed: count('passed'),
    failed: count('failed'),
    drifted: count('drifted') || undefined,
    unreadable: count('unreadable') || undefined,
  };
}

/** The operations that have such responses, each with only those. */
export function operationsWith(
  document: DocumentCoverage,
  isWanted: (response: ResponseCoverage) => boolean,
): OperationCoverage[] {
  return operationsOf({ ...document, responses: document.responses.filter(isWanted) });
}

export function isDrifted(response: ResponseCoverage): boolean {
  return responseState(response) === 'drifted';
}

export function operationKey({ method, path }: OperationName): string {
  return `${method} ${path}`;
}

export function responseKey(response: ResponseName): string {
  return `${operationKey(response)} ${response.status}`;
}

export function operationsOf(document: DocumentCoverage): OperationCoverage[] {
  const labels = new Map(document.operations?.map((operation) => [operationKey(operation), operation]));
  return [...groupBy(document.responses, operationKey)].map(([key, responses]) => {
    const { tags = [], summary = '' } = labels.get(key) ?? {};
    return { method: responses[0].method, path: responses[0].path, tags, summary, responses };
  });
}

/** Each operation is under its first tag only, so that the groups add up. Those without one come last, under `''`. */
export function byTag(operations: readonly OperationCoverage[]): [tag: string, operations: OperationCoverage[]][] {
  const groups = [...groupBy(operations, ({ tags }) => tags[0] ?? '')];
  return groups.sort(([a], [b]) => Number(a === '') - Number(b === '') || a.localeCompare(b, 'en'));
}

/** What a message calls a document. */
export function nameOf({ file, title }: DocumentCoverage): string {
  return file === null ? `the parsed document ${quote(title)}` : reveal(file);
}
