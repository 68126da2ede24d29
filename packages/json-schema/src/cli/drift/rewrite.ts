import { existsSync } from 'node:fs';
import { quote, reveal } from '@ratify/core/engine';
import { openDriftFile } from '../../files/open-drift-file';
import { loadParser } from '../../files/parsers';
import { readEntries, toDriftText } from '../../openapi/drift/drift-file';
import { type Entry, forWholeType, keyOf } from '../../openapi/drift/entry';
import { changeFile } from '../run/change-file';
import { CommandError } from '../run/command-error';
import { digits } from '../run/numbers';
import type { Wishes } from '../snapshot/review';
import { type DocumentDrift, isStale } from './document-drift';

/** Adds the new drift to a document's drift file, takes the stale entries out, or both. Gives what to say of it. */
export async function rewrite(document: DocumentDrift, { accept, prune }: Wishes): Promise<string | undefined> {
  const added = accept ? document.new.map(({ entry }) => entry) : [];
  const stale = new Set(prune ? document.accepted.filter(isStale).map(({ entry }) => keyOf(entry)) : []);
  const { file, driftFile } = document;
  const renamed = new Map(document.accepted.flatMap(({ formerAt, entry }) => (formerAt ? [[formerAt, entry.at]] : [])));
  if (added.length + stale.size + (driftFile === null ? 0 : renamed.size) === 0)
    return driftFile === null ? undefined : `${reveal(driftFile)}: nothing to change`;
  if (driftFile === null) throw noFile(document);
  if (file !== null && !existsSync(file)) {
    throw new CommandError(
      `There is no ${quote(file)} here, so ${quote(driftFile)} was not written. Run this in the folder where the tests ran`,
    );
  }

  const addedKeys = new Set(added.map(keyOf));
  const isReplaced = (entry: Entry): boolean =>
    entry.note === undefined && forWholeType(entry) !== entry && addedKeys.has(keyOf(forWholeType(entry)));
  const isRemoved = (entry: Entry): boolean => stale.has(keyOf(entry)) || isReplaced(entry);
  return changeFile(driftFile, () => {
    // It is read again, as a user or another run may have changed it while the tests ran.
    const before = read(driftFile).map((entry) => ({ ...entry, at: renamed.get(entry.at) ?? entry.at }));
    const known = new Set(before.map(keyOf));
    const fresh = added.filter((entry) => !known.has(keyOf(entry)));
    const removed = before.filter(isRemoved);
    const notes = removed.flatMap(({ at, note }) => (note === undefined ? [] : `  ${at} had the note ${quote(note)}`));
    const after = [...before.filter((entry) => !isRemoved(entry)), ...fresh];
    const summary = [`${driftFile}: ${digits(fresh.length)} added, ${digits(removed.length)} removed`, ...notes];
    const isChanged = fresh.length + removed.length + renamed.size > 0;
    return [isChanged ? toDriftText(after) : undefined, summary.map(reveal).join('\n')];
  });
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
  const { root, text = '' } = openDriftFile(file);
  loadParser('jsonc-parser').visit(text, {
    onComment(_offset, _length, line) {
      throw new CommandError(
        `${quote(file)} has a comment on line ${line + 1}, which a rewrite would lose. Move it to the "note" of its entry`,
      );
    },
  });
  return root === undefined ? [] : readEntries(root, quote(file));
}
