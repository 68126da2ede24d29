import { parseArgs } from 'node:util';
import { nearest, quote } from '@ratify/core/adapter';
import { CommandError } from '../run/command-error';
import { type Pattern, readPattern } from './ignore';

export const HELP = `Says which documented responses of an OpenAPI document a test suite has checked.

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

export interface CoverageCall {
  readonly min: number | undefined;
  readonly ignore: readonly Pattern[];
  readonly out: string | undefined;
  /** Exactly one of these two is empty. */
  readonly from: readonly string[];
  readonly command: readonly string[];
}

const OPTIONS = {
  min: { type: 'string' },
  ignore: { type: 'string' },
  out: { type: 'string' },
  from: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const EXAMPLE = 'ratify-schema coverage -- vitest run';

export function readArguments(args: readonly string[]): CoverageCall | 'help' | 'version' {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const command = args.slice(end + 1);
  // Without `strict`, so that the errors can be worded for this command.
  const { tokens } = parseArgs({ args: args.slice(0, end), options: OPTIONS, strict: false, tokens: true });
  const words = tokens.flatMap((token) => (token.kind === 'positional' ? [token.value] : []));
  const options = tokens.flatMap((token) => (token.kind === 'option' ? [token] : []));
  for (const wanted of ['help', 'version'] as const) {
    if (words.length < 2 && options.some(({ name }) => name === wanted)) return wanted;
  }

  if (words[0] !== 'coverage') {
    const given = words.length === 0 ? 'Say what to do' : `There is no command ${quote(words[0])}`;
    throw new CommandError(`${given}. The only command is coverage, as in: ${EXAMPLE}`);
  }
  const values = { min: [], ignore: [], out: [], from: [] } as Record<string, string[]>;
  for (const { name, rawName, value, inlineValue, index } of options) {
    // After a stray word the options are likely the test command's own.
    if (tokens.filter((token) => token.kind === 'positional' && token.index < index).length > 1) break;
    if (!Object.hasOwn(values, name)) {
      throw new CommandError(
        `There is no option ${quote(rawName)}. The nearest is --${nearest(name, Object.keys(OPTIONS), 1)}`,
      );
    }
    if (!value || (!inlineValue && value.startsWith('--'))) throw new CommandError(`${rawName} needs a value`);
    values[name].push(value);
  }
  if (words.length > 1) {
    throw new CommandError(
      `Did not expect ${quote(words[1])}. An option takes one value, and the test command goes after --, as in: ${EXAMPLE}`,
    );
  }

  if (command.length > 0 && values.from.length > 0) {
    throw new CommandError('Give a test command or --from, but not both: --from merges earlier runs, and runs nothing');
  }
  if (!command[0] && values.from.length === 0) {
    throw new CommandError(`The test command is missing. It goes after --, as in: ${EXAMPLE}`);
  }
  const [min, out] = ['min', 'out'].map((name) => {
    if (values[name].length > 1) throw new CommandError(`--${name} may be given only once`);
    return values[name].at(0);
  });
  return { min: readMin(min), ignore: values.ignore.map(readPattern), out, from: values.from, command };
}

function readMin(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const min = /^\d+(?:\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Number.NaN;
  if (min <= 100) return min;
  throw new CommandError(`--min must be a number from 0 to 100, got ${quote(text)}`);
}
