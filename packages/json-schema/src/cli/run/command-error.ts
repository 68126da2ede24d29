/** A wrong call or bad input. Only its message is printed, and the exit status is 2. */
export class CommandError extends Error {}
