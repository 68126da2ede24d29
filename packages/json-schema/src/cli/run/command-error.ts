import { SchemaError } from '@ratify/core';

/** A wrong call or bad input. Only its message is printed, and the exit status is 2. */
export class CommandError extends Error {}

export function complain(message: string): void {
  console.error(message.replace(/^/gm, 'ratify-schema: '));
}

/** The exit status that `work` gives, or 2 once its error has been printed. */
export async function statusOf(work: () => number | Promise<number>): Promise<number> {
  try {
    return await work();
  } catch (error) {
    // An error of the system, such as a full disk, says enough without its stack.
    const isWorded = error instanceof CommandError || error instanceof SchemaError;
    if (!isWorded && !(error as NodeJS.ErrnoException).syscall) throw error;
    complain((error as Error).message);
    return 2;
  }
}
