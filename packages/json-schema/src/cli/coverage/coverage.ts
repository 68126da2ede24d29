import { integer, nullable, optional, schema } from '@ratify/core';
import { quote, reveal } from '@ratify/core/engine';
import type { Verdict } from '../../openapi/context/result';
import type { FieldMap } from '../../record/coverage-format';
import type { RunState } from '../run/incomplete';
import type { Stored } from '../run/read-shards';

const count = integer({ min: 0 });
const operationName = { method: String, path: String };
const responseName = { ...operationName, status: String };
/** `drifted` and `unreadable` are left out where they are 0. */
const counts = { passed: count, failed: count, drifted: optional(count), unreadable: optional(count) };

/** What is known of one document. With `covered`, `total` and its fields, this is what coverage.json holds of it. */
export const DOCUMENT = {
  /** Relative to where the command ran, or `null` for a document that was passed already parsed. */
  file: nullable(String),
  title: String,
  /** Hashes of all of a parsed document, and of what verdicts read of it. Release 0.2.0 stored only the first. */
  digest: optional(String),
  checkedDigest: optional(String),
  responses: schema([{ ...responseName, ...counts, ignored: Boolean }]),
  undocumented: schema([{ ...responseName, count }]),
  /** Only the operations that have a tag or a summary. */
  operations: optional([{ ...operationName, tags: [String], summary: String }]),
  unreadable: optional([String]),
};

/** It has `fields` only under `--fields`. They are stored in another form. */
export type DocumentCoverage = Stored<typeof DOCUMENT> & { readonly fields?: MeasuredFields | undefined };
export type OperationName = Stored<typeof operationName>;
export type ResponseName = Stored<typeof responseName>;
export type ResponseCoverage = DocumentCoverage['responses'][number];

export interface CoverageRun extends RunState {
  readonly documents: readonly DocumentCoverage[];
}

/** A document as one run saw it. */
export type Shard = Pick<RunState, 'folder'> & { readonly document: DocumentCoverage };

export interface MeasuredFields {
  readonly map: FieldMap;
  /** Places. Those that the map lacks do not count. */
  readonly covered: ReadonlySet<string>;
}

/**
 * `drifted` means that values conformed only by accepted drift, and is covered. `failed` means that values were checked
 * and none conformed, and `unreadable` that none could be. Those are not covered, just as `unchecked` is not.
 */
export type ResponseState = Verdict | 'unchecked' | 'ignored';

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

/** A path that cannot be read has unknown responses, and counts as one that is not covered. */
export function totalsOf(responses: readonly ResponseCoverage[], unreadablePaths = 0): Totals {
  const states = { passed: 0, drifted: 0, failed: 0, unreadable: unreadablePaths, unchecked: 0, ignored: 0 };
  for (const response of responses) states[responseState(response)]++;
  const total = responses.length + unreadablePaths - states.ignored;
  return { ...states, covered: states.passed + states.drifted, total };
}

/** A response with its counts, from a function that gives each. */
export function counted({ method, path, status }: ResponseName, of: (outcome: Verdict) => number) {
  const rare = { drifted: of('drifted') || undefined, unreadable: of('unreadable') || undefined };
  return { method, path, status, passed: of('passed'), failed: of('failed'), ...rare, ignored: false };
}

export const operationKey = ({ method, path }: OperationName): string => `${method} ${path}`;
export const responseKey = (response: ResponseName): string => `${operationKey(response)} ${response.status}`;

/** What a message calls a document. */
export function nameOf({ file, title }: DocumentCoverage): string {
  return file === null ? `the parsed document ${quote(title)}` : reveal(file);
}
