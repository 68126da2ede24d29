import type { Entry } from '../../openapi/drift/entry';
import type { RunState } from '../run/incomplete';
import type { SnapshotRun } from '../snapshot/runs';
import type { Checked } from './checked';

/** All that one run, or one shard, has found. */
export interface DriftRun extends RunState {
  readonly documents: readonly DocumentDrift[];
  // A report of release 0.3.0 has none of the following.
  /** The `projectFolder` where it ran. */
  readonly ranIn?: string | undefined;
  readonly checked?: readonly Checked[] | undefined;
  readonly snapshots?: readonly SnapshotRun[] | undefined;
}

/** What a run has found of one document and its drift file. Names of files start at the working directory. */
export interface DocumentDrift {
  /** `null` for a document that was passed already parsed. */
  readonly file: string | null;
  /** Tells parsed documents apart. */
  readonly digest?: string | undefined;
  readonly title: string;
  /** `null` if the option `drift` names no file. */
  readonly driftFile: string | null;
  /** The option holds the file parsed. */
  readonly isDriftParsed: boolean;
  /** The files that a `$ref` names and that could not be read. */
  readonly unreadableFiles?: readonly string[] | undefined;
  readonly new: readonly NewItem[];
  readonly accepted: readonly AcceptedItem[];
}

interface Item {
  readonly entry: Entry;
  /** What people call the place. */
  readonly name: string;
}

export interface NewItem extends Item {
  /** The place's file and line, where it has them. */
  readonly source: string | null;
  /** One of the mismatches, as a failure message has it. */
  readonly line: string;
  readonly mend: string | null;
  readonly times: number;
  readonly operations: readonly string[];
}

/**
 * The place has left the document, no test reached it, a value there did not need the entry, or one did. Where runs
 * differ, the later state in this list holds.
 */
export const STATES = ['gone', 'unreached', 'unneeded', 'needed'] as const;

export interface AcceptedItem extends Item {
  readonly state: (typeof STATES)[number];
  /** The place as the file has it, if that gives a parameter by its index. A rewrite gives it by its name. */
  readonly formerAt?: string | undefined;
}

export function isStale({ state }: AcceptedItem): boolean {
  return state === 'gone' || state === 'unneeded';
}

export function isServerError({ entry }: NewItem): boolean {
  return entry.status !== undefined || (entry.rule === 'status' && entry.found?.startsWith('5') === true);
}
