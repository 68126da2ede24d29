import type { ResponseProblem } from '../check/faults/response-problem';
import { describe } from './describe';
import { type Explanation, got, list } from './phrases';

/** `found` is the value as a message shows it. */
export function explainResponse(problem: ResponseProblem, found: string): Explanation {
  switch (problem.kind) {
    case 'status': {
      const { expected, excerpt } = problem;
      const body = excerpt === undefined ? '' : excerpt === '' ? ', with no body' : `, with the body ${excerpt}`;
      return got('kind' in expected ? describe(expected) : list(expected, 'or', String), found + body);
    }
    case 'malformed':
      return got(`well-formed ${problem.format}`, problem.excerpt);
    case 'unwantedBody':
      return got('no body', problem.excerpt ?? 'one');
    case 'missingBody':
      return got(describe(problem.node), 'no body');
    case 'secret': {
      const expected = problem.node ? describe(problem.node) : 'a value that conforms';
      if (problem.code === 'missing-key') return { expected, message: 'missing key' };
      if (problem.code === 'extra-key') return { expected: 'no such key', message: 'unexpected key, holding a secret' };
      return got(expected, 'a secret (not shown)');
    }
  }
}
