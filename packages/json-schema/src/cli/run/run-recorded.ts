import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { settingsFile } from '../../platform/record-format';
import { CommandError, statusOf } from './command-error';
import { makeOutFolder } from './out-folder';
import type { Call } from './read-call';
import { type Records, readRecords } from './read-records';
import { runTests } from './run-tests';

interface Recording {
  /** The environment variable that names the folder. */
  readonly variable: string;
  /** What the test processes find as the folder's `settings`. */
  readonly settings: object;
}

/**
 * Runs the tests with a fresh folder to record in, and then `report`, unless they opened no document. Gives the
 * tests' exit status if they failed, and otherwise that of `report`.
 */
export async function runRecorded(
  { testCommand, out }: Call,
  { variable, settings }: Recording,
  report: (records: Records, testStatus: number) => number,
): Promise<number> {
  // Better to learn of a bad folder before the tests than after them.
  if (out !== undefined) makeOutFolder(out);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ratify-records-')));
  try {
    writeFileSync(join(folder, settingsFile(variable)), JSON.stringify(settings));
    const testStatus = await runTests(testCommand, { [variable]: folder });
    const status = await statusOf(() => {
      const records = readRecords(folder);
      if (records.listings.size > 0) return report(records, testStatus);
      throw new CommandError(
        'No OpenAPI document was opened, so there is nothing to report. The tests must call openApi(), ' +
          `in a process that inherits the variable ${variable}`,
      );
    });
    return testStatus || status;
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
