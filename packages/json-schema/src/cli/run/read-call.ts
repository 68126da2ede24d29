import { parseArgs } from 'node:util';
import { nearest, quote } from '@ratify/core/engine';
import { version } from '../../../package.json';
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
  readonly command: Command;
  /** What was given for each option that was. A flag has an empty list. */
  readonly options: Readonly<Partial<Record<string, readonly string[]>>>;
  readonly out: string | undefined;
  /** Exactly one of these two is empty. */
  readonly from: readonly string[];
  readonly testCommand: readonly string[];
}

const SHARED: OptionKinds = { out: 'value', from: 'values', help: 'flag', version: 'flag' };
const SHORT = { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } } as const;

/** Gives the call, or the text to print for `--help` or `--version`. */
export function readCall(args: readonly string[], commands: readonly Command[]): Call | string {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  // An option may come before the command's name, so those of every command are known here.
  const all = [SHARED, ...commands.map(({ options }) => options)].flatMap((each) => Object.entries(each));
  const valued = all.filter(([, kind]) => kind !== 'flag').map(([name]) => [name, { type: 'string' }] as const);
  const known = { ...Object.fromEntries(valued), ...SHORT };
  // Without `strict`, so that the errors can be worded here.
  const { tokens } = parseArgs({ args: args.slice(0, end), options: known, strict: false, tokens: true });
  const [word, stray] = tokens.filter((token) => token.kind === 'positional');
  // After a stray word the options are likely the test command's own.
  const given = tokens.filter((token) => token.kind === 'option').filter(({ index }) => index < (stray?.index ?? end));
  const command = commands.find(({ name }) => name === word?.value);
  const asks = (option: string): boolean => !stray && given.some(({ name }) => name === option);
  if (asks('help')) return (command ? [command] : commands).map(({ help }) => help).join('\n\n\n');
  if (asks('version')) return version;

  const example = `as in: ratify-schema ${(command ?? commands[0]).name} -- vitest run`;
  if (!command) {
    const fault = word ? `There is no command ${quote(word.value)}` : 'Say what to do';
    const names = commands.map(({ name }) => name).join(', ');
    throw new CommandError(`${fault}. The commands are: ${names}. Run one ${example}`);
  }
  const kinds = { ...command.options, ...SHARED };
  const options: Record<string, string[]> = {};
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(kinds, name)) {
      const near = nearest(name, Object.keys(kinds), 1);
      throw new CommandError(`There is no option ${quote(rawName)}. The nearest is --${near}`);
    }
    const [isFlag, earlier] = [kinds[name] === 'flag', options[name] ?? []];
    if (isFlag && value !== undefined) throw new CommandError(`${rawName} takes no value`);
    if (!isFlag && (!value || (!inlineValue && value.startsWith('--'))))
      throw new CommandError(`${rawName} needs a value`);
    if (kinds[name] === 'value' && earlier.length > 0) throw new CommandError(`--${name} may be given only once`);
    options[name] = earlier.concat(value ?? []);
  }
  if (stray) {
    const advice = `An option takes one value, and the test command goes after --, ${example}`;
    throw new CommandError(`Did not expect ${quote(stray.value)}. ${advice}`);
  }

  const testCommand = args.slice(end + 1);
  const { from = [], out = [] } = options;
  if (testCommand.length > 0 && from.length > 0) {
    throw new CommandError('Give a test command or --from, but not both: --from merges earlier runs, and runs nothing');
  }
  if (!testCommand[0] && from.length === 0) {
    throw new CommandError(`The test command is missing. It goes after --, ${example}`);
  }
  return { command, options, out: out[0], from, testCommand };
}
