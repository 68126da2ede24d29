import { quote } from '@ratify/core/engine';
import { UNREADABLE } from '../../openapi/drift/entry';
import { whyIncomplete } from '../run/incomplete';
import { projectFolder } from '../run/project-folder';
import type { Review, Wishes } from '../snapshot/review';
import { type DocumentDrift, isServerError } from './document-drift';
import type { DriftRun } from './stored';

/** What some runs have found between them, for each document and each snapshot. */
export interface Outcome {
  readonly documents: readonly DocumentDrift[];
  readonly snapshots: readonly Review[];
}

/** Why these runs may change no file of the user's, if they may not. Only whole, clean runs may. */
export function whyNoChange(runs: readonly DriftRun[], outcome: Outcome, wishes: Wishes): string | undefined {
  const doubt = [
    ...outcome.documents.map((document) => doubtOfDrift(document, wishes.accept)),
    ...outcome.snapshots.map((snapshot) => doubtOfSnapshot(snapshot, wishes.accept)),
  ].find(Boolean);
  const ofPruning = wishes.prune && doubt ? `${doubt}. That can make what is needed look stale` : undefined;
  return [...runs.map(whyIncomplete), ...runs.map(whyElsewhere), ofPruning].find(Boolean);
}

/** A report names files from where its run took place. */
function whyElsewhere({ ranIn, folder }: DriftRun): string | undefined {
  if (folder === undefined || ranIn === undefined || ranIn === projectFolder()) return undefined;
  return `The tests of ${quote(folder)} ran ${ranIn ? `in ${quote(ranIn)}` : 'outside any package'}, and not in this folder`;
}

const SERVER_ERROR = 'There is a new server error';

/** What may have kept the tests from needing an entry. */
function doubtOfDrift({ new: found, unreadableFiles = [] }: DocumentDrift, accept: boolean): string | undefined {
  if (unreadableFiles.length > 0) return `${quote(unreadableFiles[0])} cannot be read`;
  if (found.some(({ entry }) => entry.rule === UNREADABLE)) return 'The document has a new mistake';
  if (found.some(isServerError)) return SERVER_ERROR;
  return found.length > 0 && !accept ? 'There is new drift' : undefined;
}

/** What may have kept the tests from reaching a recorded response. */
function doubtOfSnapshot({ changes, isFirst }: Review, accept: boolean): string | undefined {
  if (isFirst) return undefined;
  if (changes.some(({ kind, at }) => !at && kind.status >= 500)) return SERVER_ERROR;
  return changes.length > 0 && !accept ? 'A snapshot has changes' : undefined;
}
