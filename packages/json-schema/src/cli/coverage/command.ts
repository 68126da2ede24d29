import { join } from 'node:path';
import { quote } from '@ratify/core/adapter';
import { COVERAGE_VARIABLE } from '../../record/coverage-format';
import { CommandError, complain } from '../run/command-error';
import { writeOutFolder } from '../run/out-folder';
import { wantsColour } from '../run/paint';
import type { Call, Command } from '../run/read-call';
import type { Shard } from '../run/read-shards';
import { runRecorded } from '../run/run-recorded';
import { type DocumentCoverage, nameOf, totalsOf } from './coverage';
import { fromRecords } from './from-records';
import { type Pattern, readPattern, refuseUnmatched, withIgnored } from './ignore';
import { merge } from './merge';
import { toHtml } from './report/html';
import { toMarkdown } from './report/markdown';
import { toTerminal } from './report/terminal';
import { percentOf } from './report/words';
import { readStored, STORED_FILE, toStored } from './stored';

const HELP = `Says which documented responses of an OpenAPI document a test suite has checked.

Usage:
  ratify-schema coverage [options] -- <test command>
  ratify-schema coverage [options] --from <folder> [--from <folder> ...]

Options:
  --min <percent>     Fail if less than this much of any document is covered
  --ignore <pattern>  Leave responses out, by method, path and status. May be repeated:
                      'GET /health', 5XX, '/admin/*', 'DELETE /users/{id} 409'
  --out <folder>      Write index.html, coverage.md and coverage.json there
  --from <folder>     Merge the --out folders of earlier runs, and run nothing
  -h, --help          Show this text
  -v, --version       Show the version

Exit status: the test command's if that failed, otherwise 1 below --min,
and 2 for a wrong call or when no document was opened.

Example:
  npx ratify-schema coverage --min 90 --out api-coverage -- vitest run`;

const PAGE_FILE = 'index.html';

interface Wishes {
  readonly min: number | undefined;
  readonly ignore: readonly Pattern[];
  readonly out: string | undefined;
}

export const coverage: Command = {
  name: 'coverage',
  help: HELP,
  options: { min: 'value', ignore: 'values' },
  run(call) {
    const wishes = readWishes(call);
    if (call.from.length > 0) return report(readStored(call.from), wishes);
    return runRecorded(call, { variable: COVERAGE_VARIABLE, settings: {} }, (records) =>
      report(
        fromRecords(records).map((document) => ({ document })),
        wishes,
      ),
    );
  },
};

function readWishes({ options, out }: Call): Wishes {
  return { min: readMin(options.min?.[0]), ignore: (options.ignore ?? []).map(readPattern), out };
}

function readMin(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const min = /^\d+(?:\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Number.NaN;
  if (min <= 100) return min;
  throw new CommandError(`--min must be a number from 0 to 100, got ${quote(text)}`);
}

function report(parts: readonly Shard<DocumentCoverage>[], { min = 0, ignore, out }: Wishes): number {
  const documents = merge(parts).map((document) => withIgnored(document, ignore));
  const page = out === undefined ? undefined : join(out, PAGE_FILE);
  console.log(toTerminal(documents, { colour: wantsColour(process.env, process.stdout), page }));
  if (out !== undefined) {
    writeOutFolder(out, {
      [STORED_FILE]: toStored(documents),
      'coverage.md': toMarkdown(documents),
      [PAGE_FILE]: toHtml(documents),
    });
  }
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
