import { integer, nullable, optional, schema } from '@ratify/core';
import { ENTRY } from '../../openapi/drift/drift-file';
import type { Stored } from '../run/read-shards';

/**
 * The place has left the document, no test reached it, a value there did not need the entry, or one did. Where runs
 * differ, the later state in this list holds.
 */
export const STATES = ['gone', 'unreached', 'unneeded', 'needed'] as const;

/** `name` is what people call the place. */
const item = { entry: { ...ENTRY, found: optional(String) }, name: String };

const newItem = {
  ...item,
  /** The place's file and line, where it has them. */
  source: nullable(String),
  /** One of the mismatches, as a failure message has it. */
  line: String,
  mend: nullable(String),
  times: integer({ min: 1 }),
  operations: schema([String]),
};

/** `formerAt` is the place as the file has it, if that gives a parameter by its index. A rewrite gives it by its name. */
const acceptedItem = { ...item, state: schema(STATES), formerAt: optional(String) };

/**
 * What a run has found of one document and its drift file, as drift-report.json stores it. Names of files start at the
 * working directory.
 */
export const DOCUMENT_DRIFT = {
  /** `null` for a document that was passed already parsed. */
  file: nullable(String),
  /** Tells parsed documents apart. */
  digest: optional(String),
  title: String,
  /** `null` if the option `drift` names no file. */
  driftFile: nullable(String),
  /** The option holds the file parsed. */
  isDriftParsed: Boolean,
  /** The files that a `$ref` names and that could not be read. */
  unreadableFiles: optional([String]),
  new: schema([newItem]),
  accepted: schema([acceptedItem]),
};

export type DocumentDrift = Stored<typeof DOCUMENT_DRIFT>;
export type NewItem = Stored<typeof newItem>;
export type AcceptedItem = Stored<typeof acceptedItem>;

export function isStale({ state }: AcceptedItem): boolean {
  return state === 'gone' || state === 'unneeded';
}

export function isServerError({ entry }: NewItem): boolean {
  return entry.status !== undefined || (entry.rule === 'status' && entry.found?.startsWith('5') === true);
}
