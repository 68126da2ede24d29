#!/usr/bin/env node
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { version } from '../../package.json';
import { FOLDER_VARIABLE } from '../platform/record-format';
import { groupBy, nameOf, totalsOf } from './coverage/coverage';
import { refuseUnmatched, withIgnored } from './coverage/ignore';
import { merge, type Shard } from './coverage/merge';
import { makeOutFolder, PAGE_FILE, writeOutFolder } from './coverage/out-folder';
import { type CoverageCall, HELP, readArguments } from './coverage/read-arguments';
import { readRecords } from './coverage/read-records';
import { toTerminal, wantsColour } from './coverage/report/terminal';
import { percentOf } from './coverage/report/words';
import { readStored } from './coverage/stored';
import { CommandError } from './run/command-error';
import { runTests } from './run/run-tests';

async function main(args: readonly string[]): Promise<number> {
  let testStatus = 0;
  try {
    const call = readArguments(args);
    if (typeof call === 'string') {
      console.log(call === 'help' ? HELP : version);
      return 0;
    }
    if (call.from.length > 0) return report(readShards(call.from), call);

    // Better to learn of a bad folder before the tests than after them.
    if (call.out !== undefined) makeOutFolder(call.out);
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ratify-coverage-')));
    try {
      testStatus = await runTests(call.command, folder);
      const status = report(
        readRecords(folder).map((document) => ({ document })),
        call,
      );
      return testStatus || status;
    } finally {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  } catch (error) {
    // An error of the system, such as a full disk, says enough without its stack.
    if (!(error instanceof CommandError) && !(error as NodeJS.ErrnoException).syscall) throw error;
    complain((error as Error).message);
    return testStatus || 2;
  }
}

/** A folder that is named twice counts once. */
function readShards(folders: readonly string[]): Shard[] {
  const shards = folders.map((folder) => ({ folder, documents: readStored(folder) }));
  return [...groupBy(shards, ({ folder }) => realpathSync(folder)).values()].flatMap(([{ folder, documents }]) =>
    documents.map((document) => ({ document, folder })),
  );
}

function report(parts: readonly Shard[], { min = 0, ignore, out }: CoverageCall): number {
  if (parts.length === 0) {
    throw new CommandError(
      'No OpenAPI document was opened, so there is nothing to report. The tests must call openApi(), ' +
        `in a process that inherits the variable ${FOLDER_VARIABLE}`,
    );
  }
  const documents = merge(parts).map((document) => withIgnored(document, ignore));
  const page = out === undefined ? undefined : join(out, PAGE_FILE);
  console.log(toTerminal(documents, { colour: wantsColour(process.env, process.stdout), page }));
  if (out !== undefined) writeOutFolder(out, documents);
  // Only now, so that a mistyped pattern does not cost the results of a long run.
  refuseUnmatched(documents, ignore);

  let status = 0;
  for (const document of documents) {
    const totals = totalsOf(document.responses);
    if (totals.total === 0 || (totals.covered * 100) / totals.total >= min) continue;
    complain(`Coverage of ${nameOf(document)} is ${percentOf(totals)}, below the minimum of ${min}%`);
    status = 1;
  }
  return status;
}

function complain(message: string): void {
  console.error(message.replace(/^/gm, 'ratify-schema: '));
}

process.exitCode = await main(process.argv.slice(2));
