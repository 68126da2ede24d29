import type { Caller, StackCapture } from './failure';

/** The parts of a matcher's `this` that are read here. */
export interface MatcherContext {
  readonly isNot?: boolean;
  readonly promise?: string;
  /** Only Vitest gives these two. */
  readonly soft?: boolean;
  readonly poll?: boolean;
  /** Only Playwright gives it. */
  readonly timeout?: number;
}

/**
 * How a runner is using a matcher. Only an assertion's failure fails the test, so only that may be recorded as drift:
 * `expect.poll` tries again, and the asymmetric matcher that `expect.extend` also makes may just pass over a row.
 */
export function kindOfCall(context: MatcherContext, matcher: Caller): 'assertion' | 'poll' | 'asymmetric' {
  if ('soft' in context) return context.poll ? 'poll' : 'assertion';
  if (context.promise !== '') return context.promise ? 'assertion' : 'asymmetric';
  // Bun and Playwright give these calls the context of an assertion, so only the stack tells them apart.
  if ('Bun' in globalThis) {
    const [caller, next] = callersOf(matcher).map((frame) => frame.includes(' toConformToSchema ('));
    if (!caller) return 'asymmetric';
    // Above a poll's first try is the matcher again, and above a later one is nothing.
    return next === false ? 'assertion' : 'poll';
  }
  return 'timeout' in context && callersOf(matcher).every((frame) => IN_PLAYWRIGHT.test(frame)) ? 'poll' : 'assertion';
}

const IN_PLAYWRIGHT = /[\\/]playwright(?:-core)?[\\/]lib[\\/]|\bnode:/;

function callersOf(callee: Caller): string[] {
  const error = new Error();
  (Error as StackCapture).captureStackTrace?.(error, callee);
  return error.stack?.split('\n').slice(1) ?? [];
}
