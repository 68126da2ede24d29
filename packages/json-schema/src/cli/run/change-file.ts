import { existsSync, mkdirSync, readlinkSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { quote, unlessThrown } from '@ratify/core/engine';
import { writeWhole } from '../../files/write-whole';
import { CommandError } from './command-error';
import { SIGNALS } from './run-tests';

const LONGEST_WAIT_MS = 30_000;
const PAUSE_MS = 25;

/**
 * Changes a file of the user's, keeping its mode and any link to it. `change` reads the file and gives its new text,
 * if it has one, and what to tell the user. A lock is held from before that reading until the file is written, so that
 * no other run's change is lost.
 */
export async function changeFile(
  file: string,
  change: () => [text: string | undefined, summary: string],
): Promise<string> {
  try {
    const path = behindLinks(file);
    mkdirSync(dirname(path), { recursive: true });
    return await whileLocked(`${path}.lock`, () => {
      const [text, summary] = change();
      const mode = statSync(path, { throwIfNoEntry: false })?.mode;
      if (text !== undefined) writeWhole(path, text, { flush: true, mode });
      return summary;
    });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    throw syscall ? new CommandError(`Cannot write ${quote(file)}: ${code}. It is as it was`) : error;
  }
}

/** A link may lead to a file that is still to be made. */
function behindLinks(file: string): string {
  if (existsSync(file)) return realpathSync(file);
  const target = unlessThrown(() => readlinkSync(file));
  return target === undefined ? file : resolve(dirname(file), target);
}

async function whileLocked<Result>(lock: string, task: () => Result): Promise<Result> {
  await takeLock(lock);
  // A signal would end the process with the lock still there.
  const ignore = (): void => {};
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    return task();
  } finally {
    rmSync(lock, { force: true });
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
}

async function takeLock(lock: string): Promise<void> {
  for (let waited = 0; waited <= LONGEST_WAIT_MS; waited += PAUSE_MS) {
    try {
      return writeFileSync(lock, '', { flag: 'wx' });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    await setTimeout(PAUSE_MS);
  }
  throw new CommandError(`Another run holds ${quote(lock)}. If none is running, delete that file`);
}
