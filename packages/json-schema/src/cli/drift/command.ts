import { DRIFT_VARIABLE } from '../../record/drift-format';
import { CommandError, complain } from '../run/command-error';
import { refuseIncomplete } from '../run/incomplete';
import { writeOutFolder } from '../run/out-folder';
import { painter, wantsColour } from '../run/paint';
import { projectFolder } from '../run/project-folder';
import type { Call, Command } from '../run/read-call';
import { runRecorded } from '../run/run-recorded';
import type { DocumentDrift, DriftRun } from './document-drift';
import { fromRecords } from './from-records';
import { toList } from './list';
import { merge } from './merge';
import { whyNoChange } from './refusals';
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
    const recording = { variable: DRIFT_VARIABLE, settings: {}, reports: [STORED_FILE] };
    return runRecorded(call, recording, (records, incomplete) => {
      if (records.listings.size === 0) {
        throw new CommandError(
          'No OpenAPI document was opened, so there is nothing to report. The tests must call openApi(), ' +
            `in a process that inherits the variable ${DRIFT_VARIABLE}`,
        );
      }
      return report([{ incomplete, ranIn: projectFolder(), documents: fromRecords(records) }], call);
    });
  },
};

async function report(runs: readonly DriftRun[], { options, out }: Call): Promise<number> {
  const changes = { accept: options.accept !== undefined, prune: options.prune !== undefined };
  const documents = merge(runs.flatMap((run) => run.documents));
  console.log(toList(documents, painter(wantsColour(process.env, process.stdout))));
  if (out !== undefined) writeOutFolder(out, { [STORED_FILE]: toStored(runs) });

  const isNew = !changes.accept && documents.some((document) => document.new.length > 0);
  if (isNew) complain('There is new drift. Mend the server or the document, or run this again with --accept');
  if (changes.accept || changes.prune) {
    const refusal = whyNoChange(runs, documents, changes);
    if (refusal !== undefined) {
      complain(`${refusal}, so no file was changed`);
      return isNew ? 1 : 2;
    }
    await rewriteAll(documents, changes);
  }
  refuseIncomplete(runs);
  return isNew ? 1 : 0;
}

/** A document whose file cannot be written does not cost the others the results of the run. */
async function rewriteAll(documents: readonly DocumentDrift[], changes: Changes): Promise<void> {
  const refusals: string[] = [];
  for (const document of documents) {
    try {
      const done = await rewrite(document, changes);
      if (done !== undefined) console.log(`\n${done}`);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      refusals.push(error.message);
    }
  }
  if (refusals.length > 0) throw new CommandError(refusals.join('\n'));
}
