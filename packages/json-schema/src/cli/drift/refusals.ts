import { quote } from '@ratify/core/engine';
import { UNREADABLE } from '../../openapi/drift/entry';
import { whyIncomplete } from '../run/incomplete';
import { projectFolder } from '../run/project-folder';
import { type DocumentDrift, type DriftRun, isServerError } from './document-drift';
import type { Changes } from './rewrite';

/** Why these runs may change no file of the user's, if they may not. Only whole, clean runs may. */
export function whyNoChange(
  runs: readonly DriftRun[],
  documents: readonly DocumentDrift[],
  { accept, prune }: Changes,
): string | undefined {
  return [
    ...runs.map(whyIncomplete),
    ...runs.map(whyElsewhere),
    ...(prune ? documents.map((document) => whyNoPruning(document, accept)) : []),
  ].find(Boolean);
}

/** A report names files from where its run took place. */
function whyElsewhere({ ranIn, folder }: DriftRun): string | undefined {
  if (folder === undefined || ranIn === undefined || ranIn === projectFolder()) return undefined;
  return `The tests of ${quote(folder)} ran ${ranIn ? `in ${quote(ranIn)}` : 'outside any package'}, and not in this folder`;
}

/** An entry also looks stale when something else kept the tests from needing it. */
function whyNoPruning({ new: found, unreadableFiles = [] }: DocumentDrift, accept: boolean): string | undefined {
  const cause = (what: string): string => `${what}. That can make a needed entry look stale`;
  if (unreadableFiles.length > 0) return cause(`${quote(unreadableFiles[0])} cannot be read`);
  if (found.some(({ entry }) => entry.rule === UNREADABLE)) return cause('The document has a new mistake');
  if (found.some(isServerError)) return cause('There is a new server error');
  return found.length > 0 && !accept ? cause('There is new drift') : undefined;
}
