import { parseArgs } from 'node:util';
import { nearest, quote } from '@ratify/core/engine';
import { CommandError } from './command-error';

/** A `flag` takes no value, a `value` is given once at most, and `values` may be repeated. */
type OptionKinds = Readonly<Record<string, 'flag' | 'value' | 'values'>>;

export interface Command {
  readonly name: string;
  readonly help: string;
  /** Its own. Every command also takes `--out`, `--from`, `--help` and `--version`. */
  readonly options: OptionKinds;
  /** Gives the exit status. */
  run(call: Call): number | Promise<number>;
}

export interface Call {
  /** What was given for each option that was. A flag has an empty list. */
  readonly options: Readonly<Partial<Record<string, readonly string[]>>>;
  readonly out: string | undefined;
  /** Exactly one of these two is empty. */
  readonly from: readonly string[];
  readonly testCommand: readonly string[];
}

type Request =
  | { readonly wants: 'help' | 'version'; readonly command: Command | undefined }
  | { readonly wants: 'run'; readonly command: Command; readonly call: Call };

const SHARED: OptionKinds = { out: 'value', from: 'values', help: 'flag', version: 'flag' };
const SHORT = { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } } as const;

export function readCall(args: readonly string[], commands: readonly Command[]): Request {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const tokens = tokensOf(args.slice(0, end), commands);
  const words = tokens.flatMap((token) => (token.kind === 'positional' ? [token] : []));
  // After a stray word the options are likely the test command's own.
  const given = tokens.flatMap((token) =>
    token.kind === 'option' && token.index < (words[1]?.index ?? end) ? [token] : [],
  );
  const command = commands.find(({ name }) => name === words[0]?.value);
  for (const wants of ['help', 'version'] as const) {
    if (words.length < 2 && given.some(({ name }) => name === wants)) return { wants, command };
  }

  const example = `as in: ratify-schema ${(command ?? commands[0]).name} -- vitest run`;
  if (!command) {
    const fault = words.length === 0 ? 'Say what to do' : `There is no command ${quote(words[0].value)}`;
    const names = commands.map(({ name }) => name).join(', ');
    throw new CommandError(`${fault}. The commands are: ${names}. Run one ${example}`);
  }
  const options = readOptions(given, { ...command.options, ...SHARED });
  if (words.length > 1) {
    throw new CommandError(
      `Did not expect ${quote(words[1].value)}. An option takes one value, and the test command goes after --, ${example}`,
    );
  }

  const testCommand = args.slice(end + 1);
  const { from = [], out = [] } = options;
  if (testCommand.length > 0 && from.length > 0) {
    throw new CommandError('Give a test command or --from, but not both: --from merges earlier runs, and runs nothing');
  }
  if (!testCommand[0] && from.length === 0) {
    throw new CommandError(`The test command is missing. It goes after --, ${example}`);
  }
  return { wants: 'run', command, call: { options, out: out[0], from, testCommand } };
}

/** An option may come before the command's name, so those of every command are known here. */
function tokensOf(args: string[], commands: readonly Command[]) {
  const kinds = [SHARED, ...commands.map(({ options }) => options)].flatMap((each) => Object.entries(each));
  const valued = kinds.filter(([, kind]) => kind !== 'flag').map(([name]) => [name, { type: 'string' }] as const);
  // Without `strict`, so that the errors can be worded here.
  return parseArgs({ args, options: { ...Object.fromEntries(valued), ...SHORT }, strict: false, tokens: true }).tokens;
}

interface GivenOption {
  readonly name: string;
  readonly rawName: string;
  readonly value: string | undefined;
  readonly inlineValue: boolean | undefined;
}

function readOptions(given: readonly GivenOption[], kinds: OptionKinds): Call['options'] {
  const options: Record<string, string[]> = {};
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(kinds, name)) {
      const near = nearest(name, Object.keys(kinds), 1);
      throw new CommandError(`There is no option ${quote(rawName)}. The nearest is --${near}`);
    }
    options[name] ??= [];
    if (kinds[name] === 'flag') {
      if (value !== undefined) throw new CommandError(`${rawName} takes no value`);
      continue;
    }
    if (!value || (!inlineValue && value.startsWith('--'))) throw new CommandError(`${rawName} needs a value`);
    if (kinds[name] === 'value' && options[name].length > 0) throw new CommandError(`--${name} may be given only once`);
    options[name].push(value);
  }
  return options;
}
