import { type Inspection, inspect } from '../check/inspect';
import { REPORT } from '../schema/brand';
import type { Mismatch } from '../schema/mismatch';
import { SchemaError } from '../schema/schema-error';
import { isObject } from '../values/kind';
import { defineProperty } from '../values/property';
import { show } from '../values/show';
import { failureMessage, type Shown, showFaults } from './message';
import { toLine, toMismatch } from './word';

/**
 * The outcome of checking a value.
 *
 * @example
 * const report: Report = ratify({ id: '2' }, { id: Number });
 * expect(report.messages).toEqual(['/id: expected Number, got "2"']);
 */
export interface Report {
  readonly valid: boolean;
  /** The first 1,000, or as many as `maxMismatches` says. */
  readonly mismatches: readonly Mismatch[];
  /** How many there are in all. */
  readonly total: number;
  /** The whole failure message, or `''`. */
  readonly message: string;
  /** A line for each of `mismatches`, with its path. */
  readonly messages: readonly string[];
  /** The report for one part of the value. It is not valid if a fault above the part kept it from being checked. */
  at(...path: PropertyKey[]): Report;
  /** The messages in a tree shaped like the value. */
  toTree(): ReportTree;
  /** Plain data that `JSON.stringify` always takes. */
  toJSON(): ReportJson;
}

export interface ReportTree {
  messages: string[];
  children: Record<string, ReportTree>;
}

export interface ReportJson {
  valid: boolean;
  total: number;
  message: string;
  /** An `actual` that is not a JSON primitive, or is long, is given as the message prints it. */
  mismatches: (Omit<Mismatch, 'path' | 'actual'> & {
    path: (string | number)[];
    actual?: string | number | boolean | null;
  })[];
}

export function createReport(inspection: Inspection, shown: readonly Shown[] = showFaults(inspection)): Report {
  const { total, kept } = inspection.faults;
  const message = total === 0 ? '' : failureMessage(inspection, shown);
  // Most mismatches are never read. But an object may change before then, so those that show one are worded now.
  const early = kept.map((fault) => (isObject(fault.actual) ? toMismatch(fault) : undefined));
  let mismatches: Mismatch[] | undefined;
  const report: Report = {
    valid: total === 0,
    total,
    message,
    get mismatches(): Mismatch[] {
      mismatches ??= kept.map((fault, index) => early[index] ?? toMismatch(fault));
      return mismatches;
    },
    get messages(): string[] {
      return report.mismatches.map(toLine);
    },
    at: (...path: PropertyKey[]): Report => createReport(inspectPart(inspection, path)),
    toTree: (): ReportTree => toTree(report.mismatches, inspection.part.length),
    toJSON: (): ReportJson => ({
      valid: report.valid,
      total,
      message,
      mismatches: report.mismatches.map(mismatchToJson),
    }),
  };
  const hidden = { enumerable: false };
  return Object.defineProperties(report, { at: hidden, toTree: hidden, toJSON: hidden, [REPORT]: hidden });
}

function inspectPart(inspection: Inspection, path: readonly PropertyKey[]): Inspection {
  const isStep = (key: unknown): boolean =>
    typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
  const isPointer = path.length === 1 && inspection.part.length === 0 && String(path[0]).startsWith('/');
  // A pointer taken for one key would name a part that has no faults, because it is not there.
  const odd = isPointer && !namesKey(inspection, path[0]) ? 0 : path.findIndex((key) => !isStep(key));
  if (odd >= 0)
    throw new SchemaError(`at(): each step must be a key or an index, as in at('items', 0), got ${show(path[odd])}.`);
  const { node, value, options, faults } = inspection;
  const part = [...inspection.part, ...path];
  // When some faults were not kept, those of this part may be among them.
  if (faults.total > faults.kept.length) return inspect(node, value, options, part);
  return { ...inspection, part, faults: faults.within(part) };
}

function namesKey({ value, faults }: Inspection, key: PropertyKey): boolean {
  return (isObject(value) && key in value) || faults.kept.some(({ path }) => path[0] === key);
}

function toTree(mismatches: readonly Mismatch[], skipped: number): ReportTree {
  const root: ReportTree = { messages: [], children: {} };
  for (const { path, message } of mismatches) {
    let tree = root;
    for (const key of path.slice(skipped).map(String)) {
      if (!Object.hasOwn(tree.children, key)) defineProperty(tree.children, key, { messages: [], children: {} });
      tree = tree.children[key];
    }
    tree.messages.push(message);
  }
  return root;
}

function mismatchToJson({ actual, ...rest }: Mismatch): ReportJson['mismatches'][number] {
  const path = rest.path.map((key) => (Number.isFinite(key) ? (key as number) : String(key)));
  if (actual === undefined) return { ...rest, path };
  const isJson =
    actual === null ||
    typeof actual === 'boolean' ||
    Number.isFinite(actual) ||
    (typeof actual === 'string' && actual.length <= 1000);
  return { ...rest, path, actual: isJson ? (actual as string | number | boolean | null) : show(actual) };
}
