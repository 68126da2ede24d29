import { once } from 'node:events';
import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { quote } from '@ratify/core/engine';
import spawn from 'cross-spawn';
import { CommandError } from './command-error';
import type { Incomplete } from './incomplete';

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

interface TestRun {
  /** As a shell would give it. It is never 0 after a signal, even if the tests' own handler exits so. */
  readonly status: number;
  readonly incomplete: Incomplete | undefined;
}

/** Runs the test command on this terminal, with some more variables. */
export async function runTests([command, ...args]: readonly string[], variables: NodeJS.ProcessEnv): Promise<TestRun> {
  // A terminal sends Ctrl-C to the tests too, and runners take a second one as an order to skip their cleaning up.
  let skipInterrupt = [0, 1, 2].some(isatty);
  let received: NodeJS.Signals | undefined;
  const passOn = (signal: NodeJS.Signals): void => {
    received = signal;
    if (signal === 'SIGINT' && skipInterrupt) skipInterrupt = false;
    else child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, passOn);
  // On Windows, Node's own `spawn` cannot start the .cmd files that npm installs.
  const child = spawn(command, args, { stdio: 'inherit', env: { ...process.env, ...variables } });
  try {
    const [code, signal] = await once(child, 'exit');
    const status: number = signal ? statusAfter(signal) : code;
    if (received) return { status: status || statusAfter(received), incomplete: 'interrupted' };
    return { status, incomplete: status === 0 ? undefined : 'failed' };
  } catch (error) {
    throw cannotStart(command, error as NodeJS.ErrnoException);
  } finally {
    for (const signal of SIGNALS) process.off(signal, passOn);
  }
}

const statusAfter = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

function cannotStart(command: string, { code, message }: NodeJS.ErrnoException): CommandError {
  if (code !== 'ENOENT') return new CommandError(`Cannot run ${quote(command)}: ${code ?? message}`);
  const advice = /[\s=]/.test(command)
    ? 'No shell reads the test command, so give its words unquoted, and set variables before ratify-schema'
    : 'To find the commands of installed packages, start ratify-schema through npx or a script in package.json';
  return new CommandError(`There is no command ${quote(command)}. ${advice}`);
}
