import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { quote } from '@ratify/core/engine';
import spawn from 'cross-spawn';
import { CommandError } from './command-error';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Runs the test command on this terminal, with some more variables. Gives its exit status as a shell would. */
export async function runTests([command, ...args]: readonly string[], variables: NodeJS.ProcessEnv): Promise<number> {
  // A terminal sends Ctrl-C to the tests too, and runners take a second one as an order to skip their cleaning up.
  let skipInterrupt = [0, 1, 2].some(isatty);
  const passOn = (signal: NodeJS.Signals): void => {
    if (signal === 'SIGINT' && skipInterrupt) skipInterrupt = false;
    else child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, passOn);
  // On Windows, Node's own `spawn` cannot start the .cmd files that npm installs.
  const child = spawn(command, args, { stdio: 'inherit', env: { ...process.env, ...variables } });
  try {
    return await new Promise((resolve, reject) => {
      child.on('error', (error) => reject(cannotStart(command, error)));
      child.on('exit', (status, signal) => resolve(signal ? 128 + constants.signals[signal] : (status ?? 1)));
    });
  } finally {
    for (const signal of SIGNALS) process.off(signal, passOn);
  }
}

function cannotStart(command: string, { code, message }: NodeJS.ErrnoException): CommandError {
  if (code !== 'ENOENT') return new CommandError(`Cannot run ${quote(command)}: ${code ?? message}`);
  const advice = /[\s=]/.test(command)
    ? 'No shell reads the test command, so give its words unquoted, and set variables before ratify-schema'
    : 'To find the commands of installed packages, start ratify-schema through npx or a script in package.json';
  return new CommandError(`There is no command ${quote(command)}. ${advice}`);
}
