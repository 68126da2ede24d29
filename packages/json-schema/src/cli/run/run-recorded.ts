import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { settingsFile } from '../../platform/record-format';
import { statusOf } from './command-error';
import type { Incomplete } from './incomplete';
import { writeOutFolder } from './out-folder';
import type { Call } from './read-call';
import { type Records, readRecords } from './read-records';
import { runTests } from './run-tests';

interface Recording {
  /** The environment variable that names the folder. */
  readonly variable: string;
  /** What the test processes find as the folder's `settings`. */
  readonly settings: object;
  /** The names of the files that the command writes in `--out`. */
  readonly reports: readonly string[];
}

/**
 * Runs the tests with a fresh folder to record in, and then `report`. Gives the tests' exit status if they failed or
 * were interrupted, and otherwise that of `report`.
 */
export async function runRecorded(
  { testCommand, out }: Call,
  { variable, settings, reports }: Recording,
  report: (records: Records, incomplete: Incomplete | undefined) => number | Promise<number>,
): Promise<number> {
  // If this run dies, the last one's report must not pass for its own.
  const removals = reports.map((name) => [name] as const);
  if (out !== undefined) writeOutFolder(out, removals);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ratify-records-')));
  try {
    const settingsPath = join(folder, settingsFile(variable));
    writeFileSync(settingsPath, JSON.stringify(settings));
    const tests = await runTests(testCommand, { [variable]: folder });
    // A process that cannot write a record deletes the settings, which it can do even on a full disk.
    const incomplete = tests.incomplete ?? (existsSync(settingsPath) ? undefined : 'unrecorded');
    const status = await statusOf(() => report(readRecords(folder), incomplete));
    return tests.status || status;
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
