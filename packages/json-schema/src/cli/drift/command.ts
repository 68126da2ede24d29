import { reveal } from '@ratify/core/engine';
import { DRIFT_VARIABLE } from '../../record/drift-format';
import { changeFile } from '../run/change-file';
import { CommandError, complain, statusOf } from '../run/command-error';
import { refuseIncomplete } from '../run/incomplete';
import { writeOutFolder } from '../run/out-folder';
import { painter, wantsColour } from '../run/paint';
import { projectFolder } from '../run/project-folder';
import type { Call, Command } from '../run/read-call';
import { runRecorded } from '../run/run-recorded';
import { leakRefusal, toSnapshotList, writtenNote } from '../snapshot/list';
import { type Review, review, type Wishes } from '../snapshot/review';
import { snapshotsIn } from '../snapshot/runs';
import { checkedIn, toCheckedList } from './checked';
import { fromRecords } from './from-records';
import { toList } from './list';
import { merge } from './merge';
import { type Outcome, whyNoChange } from './refusals';
import { rewrite } from './rewrite';
import { type DriftRun, joined, readStored, STORED_FILE, toStored } from './stored';

const HELP = `Lists where a server differs from its OpenAPI document or its API snapshot, and updates their files.

Usage:
  ratify-schema drift [options] -- <test command>
  ratify-schema drift [options] --from <folder> [--from <folder> ...]

Options:
  --accept            Write the changes to the snapshot, and the new drift to the file
                      that the option "drift" of openApi() names
  --allow-key <name>  Let --accept take in a new key with a secret's name. May be repeated
  --prune             Take out stale entries, and recorded responses that no test reached
  --out <folder>      Write drift-report.json there, as one shard of a run
  --from <folder>     Merge the --out folders of earlier runs, and run nothing
  -h, --help          Show this text
  -v, --version       Show the version

Exit status: the test command's if that failed, otherwise 1 for drift or changes that
were not accepted, and 2 for a wrong call, an incomplete run, or if nothing was checked.

Example:
  npx ratify-schema drift --accept -- vitest run`;

export const drift: Command = {
  name: 'drift',
  help: HELP,
  options: { accept: 'flag', prune: 'flag', 'allow-key': 'values' },
  run(call) {
    const { options } = call;
    const wishes = { accept: 'accept' in options, prune: 'prune' in options, allowKeys: options['allow-key'] ?? [] };
    if ('allow-key' in options && !wishes.accept)
      throw new CommandError('--allow-key has a meaning only with --accept');
    if (call.from.length > 0) return report(readStored(call.from), wishes, call);
    const recording = { variable: DRIFT_VARIABLE, settings: {}, reports: [STORED_FILE] };
    return runRecorded(call, recording, (records, incomplete) => {
      const found = { documents: fromRecords(records), snapshots: snapshotsIn(records), checked: checkedIn(records) };
      return report([{ incomplete, ranIn: projectFolder(), ...found }], wishes, call);
    });
  },
};

async function report(runs: readonly DriftRun[], wishes: Wishes, { out, from }: Call): Promise<number> {
  const all = joined(runs);
  if (out !== undefined) writeOutFolder(out, [[STORED_FILE, toStored(all)]]);
  const outcome = { documents: merge(all.documents), snapshots: all.snapshots.map((run) => review(run, wishes)) };
  const paint = painter(wantsColour(process.env, process.stdout));
  for (const document of outcome.documents) console.log(toList(document, paint));
  for (const snapshot of outcome.snapshots) console.log(toSnapshotList(snapshot, paint));
  if (all.checked) console.log(toCheckedList(all.checked, paint));
  // One shard may well have no test of the API, so there the merge decides.
  const isShard = out !== undefined && from.length === 0 && !wishes.accept && !wishes.prune;
  if (!isShard && all.checked?.length === 0 && outcome.documents.every((document) => document.new.length === 0)) {
    throw new CommandError(
      'Nothing was checked. The tests must hold responses to openApi() or apiSnapshot(), as watchServers() and ' +
        `watch() do, in a process that inherits the variable ${DRIFT_VARIABLE}`,
    );
  }

  const unaccepted = whatIsUnaccepted(outcome, wishes);
  if (unaccepted !== undefined && outcome.snapshots.length > 0) console.log();
  if (unaccepted !== undefined) complain(unaccepted);
  if (wishes.accept && unaccepted !== undefined) return 1;
  if (wishes.accept || wishes.prune) {
    const refusal = whyNoChange(runs, outcome, wishes);
    if (refusal !== undefined) {
      complain(`${refusal}, so no file was changed`);
      return unaccepted === undefined ? 2 : 1;
    }
    // A file that cannot be written does not cost the others the results of the run.
    const statuses: number[] = [];
    for (const one of outcome.documents) statuses.push(await statusOf(() => rewrite(one, wishes).then(tell)));
    for (const one of outcome.snapshots) statuses.push(await statusOf(() => rewriteSnapshot(one).then(tell)));
    if (statuses.includes(2)) return 2;
  }
  refuseIncomplete(runs);
  return unaccepted === undefined ? 0 : 1;
}

/** Under `--accept`, only a leak stays unaccepted. */
function whatIsUnaccepted({ documents, snapshots }: Outcome, { accept }: Wishes): string | undefined {
  const leaking = snapshots.filter(({ leaks }) => leaks.length > 0);
  if (leaking.length > 0) return leaking.map(leakRefusal).join('\n');
  if (accept) return undefined;
  if (documents.some((document) => document.new.length > 0)) {
    return 'There is new drift. Mend the server or the document, or run this again with --accept';
  }
  if (snapshots.every(({ changes }) => changes.length === 0)) return undefined;
  return 'Responses differ from the snapshot. Mend the server, or if the change is meant, run this again with --accept';
}

function tell(summary: string | undefined): number {
  if (summary !== undefined) console.log(`\n${summary}`);
  return 0;
}

async function rewriteSnapshot({ run, file, text, wishes }: Review): Promise<string> {
  if (text === undefined) return `${reveal(file)}: nothing to change`;
  return changeFile(file, () => {
    // Another run may have written the file since it was reviewed.
    const now = review(run, wishes);
    return [now.text, writtenNote(now)];
  });
}
