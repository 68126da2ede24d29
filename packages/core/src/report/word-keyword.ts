import type { KeywordProblem } from '../check/keyword-problem';

/** `found` is the value as a message shows it. */
export function wordKeyword(problem: KeywordProblem, found: string): { expected: string; message: string } {
  const expected = `a value that satisfies "${problem.keyword}"`;
  return { expected, message: `expected ${expected}, got ${found}` };
}
