import { DRIFT_VARIABLE } from '../../record/drift-format';
import { CommandError, complain } from '../run/command-error';
import { writeOutFolder } from '../run/out-folder';
import { painter, wantsColour } from '../run/paint';
import type { Call, Command } from '../run/read-call';
import { runRecorded } from '../run/run-recorded';
import type { DocumentDrift } from './document-drift';
import { fromRecords } from './from-records';
import { toList } from './list';
import { merge } from './merge';
import { type Changes, rewrite } from './rewrite';
import { readStored, STORED_FILE, toStored } from './stored';

const HELP = `Lists where a server differs from its OpenAPI document, and keeps the file of accepted drift.

Usage:
  ratify-schema drift [options] -- <test command>
  ratify-schema drift [options] --from <folder> [--from <folder> ...]

Options:
  --accept         Add the new drift to the file that the option "drift" of openApi() names
  --prune          Take the stale entries out of that file
  --out <folder>   Write drift-report.json there
  --from <folder>  Merge the --out folders of earlier runs, and run nothing
  -h, --help       Show this text
  -v, --version    Show the version

Exit status: the test command's if that failed, otherwise 1 for new drift that was
not accepted, and 2 for a wrong call or when no document was opened.

Example:
  npx ratify-schema drift --accept -- vitest run`;

export const drift: Command = {
  name: 'drift',
  help: HELP,
  options: { accept: 'flag', prune: 'flag' },
  run(call) {
    if (call.from.length > 0) return report(readStored(call.from), call);
    return runRecorded(call, { variable: DRIFT_VARIABLE, settings: {} }, (records, testStatus) =>
      report(fromRecords(records, testStatus !== 0), call),
    );
  },
};

function report(parts: readonly DocumentDrift[], { options, out, from }: Call): number {
  const changes = { accept: options.accept !== undefined, prune: options.prune !== undefined };
  const documents = merge(parts);
  console.log(toList(documents, painter(wantsColour(process.env, process.stdout))));
  // As they were before `merge`, so that shards give what one run would.
  if (out !== undefined) writeOutFolder(out, { [STORED_FILE]: toStored(parts) });

  if (changes.accept || changes.prune) {
    if (documents.some(({ testsFailed }) => testsFailed)) {
      throw new CommandError(
        `The tests failed${from.length > 0 ? ' in an earlier run' : ''}, so no drift file was written`,
      );
    }
    rewriteAll(documents, changes);
  }
  if (changes.accept || documents.every((document) => document.new.length === 0)) return 0;
  complain('There is new drift. Mend the server or the document, or run this again with --accept');
  return 1;
}

/** A document whose file cannot be written does not cost the others the results of the run. */
function rewriteAll(documents: readonly DocumentDrift[], changes: Changes): void {
  const refusals: string[] = [];
  for (const document of documents) {
    try {
      const done = rewrite(document, changes);
      if (done !== undefined) console.log(`\n${done}`);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      refusals.push(error.message);
    }
  }
  if (refusals.length > 0) throw new CommandError(refusals.join('\n'));
}
