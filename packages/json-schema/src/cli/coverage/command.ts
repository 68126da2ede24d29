import { join } from 'node:path';
import { quote } from '@ratify/core/engine';
import { COVERAGE_VARIABLE, type CoverageSettings } from '../../record/coverage-format';
import { CommandError, complain } from '../run/command-error';
import { refuseIncomplete } from '../run/incomplete';
import { writeOutFolder } from '../run/out-folder';
import { wantsColour } from '../run/paint';
import type { Call, Command } from '../run/read-call';
import { runRecorded } from '../run/run-recorded';
import type { CoverageRun } from './coverage';
import { fromRecords } from './from-records';
import { type Pattern, readPattern, refuseUnmatched, withIgnored } from './leave-out';
import { merge } from './merge';
import { toHtml } from './report/html';
import { toMarkdown } from './report/markdown';
import { toTerminal } from './report/terminal';
import { shortfalls } from './shortfalls';
import { readStored, STORED_FILE, toStored } from './stored';

const HELP = `Says which documented responses of an OpenAPI document a test suite has checked.

Usage:
  ratify-schema coverage [options] -- <test command>
  ratify-schema coverage [options] --from <folder> [--from <folder> ...]

Options:
  --min <percent>     Fail if less than this much of any document is covered
  --fields            Also say which properties, enum values and members of unions were seen
  --min-fields <percent>
                      Fail if fewer of those were. It implies --fields
  --ignore <pattern>  Leave responses out, by method, path and status. May be repeated:
                      'GET /health', 5XX, '/admin/*', 'DELETE /users/{id} 409'
  --only <pattern>    Leave out all other responses. May be repeated
  --out <folder>      Write index.html, coverage.md and coverage.json there
  --from <folder>     Merge the --out folders of earlier runs, and run nothing
  -h, --help          Show this text
  -v, --version       Show the version

Exit status: the test command's if that failed, otherwise 1 below a minimum,
and 2 for a wrong call, an incomplete run, or when no document was opened.

Example:
  npx ratify-schema coverage --min 90 --out api-coverage -- vitest run`;

const PAGE_FILE = 'index.html';
const MARKDOWN_FILE = 'coverage.md';

export const coverage: Command = {
  name: 'coverage',
  help: HELP,
  options: { min: 'value', fields: 'flag', 'min-fields': 'value', ignore: 'values', only: 'values' },
  run(call) {
    const wishes = readWishes(call);
    if (call.from.length > 0) return report(readStored(call.from, wishes.fields), wishes);
    const settings: CoverageSettings = { fields: wishes.fields };
    const reports = [STORED_FILE, MARKDOWN_FILE, PAGE_FILE];
    return runRecorded(call, { variable: COVERAGE_VARIABLE, settings, reports }, (records, incomplete) => {
      if (records.listings.size > 0) return report([{ incomplete, documents: fromRecords(records) }], wishes);
      throw new CommandError(
        'No OpenAPI document was opened, so there is nothing to report. The tests must call openApi(), ' +
          `in a process that inherits the variable ${COVERAGE_VARIABLE}`,
      );
    });
  },
};

function readWishes({ options, out }: Call) {
  const patternsOf = (option: Pattern['option']) => (options[option] ?? []).map((text) => readPattern(option, text));
  const patterns = [...patternsOf('ignore'), ...patternsOf('only')];
  const [min, minFields] = ['min', 'min-fields'].map((option) => readMin(option, options[option]?.[0]));
  return { min, minFields, fields: 'fields' in options || 'min-fields' in options, patterns, out };
}

function readMin(option: string, text = '0'): number {
  const min = /^\d+(?:\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Number.NaN;
  if (min <= 100) return min;
  throw new CommandError(`--${option} must be a number from 0 to 100, got ${quote(text)}`);
}

function report(runs: readonly CoverageRun[], wishes: ReturnType<typeof readWishes>): number {
  const { patterns, out } = wishes;
  const merged = merge(runs.flatMap(({ documents, folder }) => documents.map((document) => ({ document, folder }))));
  const documents = merged.map((document) => withIgnored(document, patterns));
  const page = out === undefined ? undefined : join(out, PAGE_FILE);
  console.log(toTerminal(documents, { colour: wantsColour(process.env, process.stdout), page }));
  if (out !== undefined) {
    writeOutFolder(out, [
      [STORED_FILE, toStored(documents, runs.find((run) => run.incomplete)?.incomplete)],
      [MARKDOWN_FILE, toMarkdown(documents)],
      [PAGE_FILE, toHtml(documents)],
    ]);
  }
  // Only now, so that a mistyped pattern does not cost the results of a long run.
  refuseUnmatched(merged, patterns);

  const complaints = shortfalls(documents, wishes);
  for (const complaint of complaints) complain(complaint);
  refuseIncomplete(runs);
  return complaints.length > 0 ? 1 : 0;
}
