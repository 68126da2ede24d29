import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { SchemaError } from '@ratify/core';
import { quote, reveal } from '@ratify/core/engine';
import { openDriftFile } from '../../files/open-drift-file';
import { writeWhole } from '../../files/write-whole';
import { readEntries, toDriftText } from '../../openapi/drift/drift-file';
import { type Entry, forWholeType, keyOf } from '../../openapi/drift/entry';
import { CommandError } from '../run/command-error';
import { digits } from '../run/numbers';
import { type DocumentDrift, isStale } from './document-drift';

export interface Changes {
  readonly accept: boolean;
  readonly prune: boolean;
}

/** Adds the new drift to a document's drift file, takes the stale entries out, or both. Gives what to say of it. */
export function rewrite(document: DocumentDrift, { accept, prune }: Changes): string | undefined {
  const added = accept ? document.new.map(({ entry }) => entry) : [];
  const stale = new Set(prune ? document.accepted.filter(isStale).map(({ entry }) => keyOf(entry)) : []);
  const { driftFile } = document;
  if (driftFile === null) {
    if (added.length + stale.size > 0) throw noFile(document);
    return undefined;
  }
  if (!accept && !existsSync(driftFile)) return undefined;

  // It is read again, as someone may have added a note while the tests ran.
  const before = read(driftFile);
  const addedKeys = new Set(added.map(keyOf));
  const isReplaced = (entry: Entry): boolean => entry.note === undefined && addedKeys.has(keyOf(forWholeType(entry)));
  const kept = before.filter((entry) => !stale.has(keyOf(entry)) && !isReplaced(entry));
  write(driftFile, toDriftText([...kept, ...added]));
  return `${reveal(driftFile)}: ${digits(added.length)} added, ${digits(before.length - kept.length)} removed`;
}

function noFile({ file, title, isDriftParsed }: DocumentDrift): CommandError {
  const document = file === null ? `The parsed document ${quote(title)}` : quote(file);
  const suggestion = `${file === null ? 'openapi' : file.replace(/\.[^./]*$/, '')}.drift.json`;
  const why = isDriftParsed ? 'was given its drift file parsed' : 'was opened with no drift file';
  return new CommandError(
    `${document} ${why}, so there is none to write. Give openApi() the option { drift: ${quote(suggestion)} }`,
  );
}

function read(file: string): Entry[] {
  try {
    const { root } = openDriftFile(file);
    return root === undefined ? [] : readEntries(root, quote(file));
  } catch (error) {
    throw error instanceof SchemaError ? new CommandError(error.message) : error;
  }
}

function write(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeWhole(existsSync(file) ? realpathSync(file) : file, text, { flush: true });
  } catch (error) {
    throw new CommandError(`Cannot write ${quote(file)}: ${(error as NodeJS.ErrnoException).code}. It is as it was`);
  }
}
