import type { ResponseProblem } from '../check/faults/response-problem';
import { quote, reveal } from '../values/text';
import { describe } from './describe';
import { type Explanation, got, list } from './phrases';

/** `found` is the value as a message shows it. */
export function explainResponse(problem: ResponseProblem, found: string): Explanation {
  switch (problem.kind) {
    case 'status': {
      const { expected, excerpt } = problem;
      return got('kind' in expected ? describe(expected) : list(expected, 'or', String), found + withBody(excerpt));
    }
    case 'path': {
      const { templates, under, spanning } = problem;
      const verb = templates.length === 1 ? 'is' : 'are';
      const nearest = `. The nearest ${verb} ${list(templates, 'and', quote)}${under ? `, under ${quote(under)}` : ''}`;
      const advice = spanning
        ? `. If ${reveal(spanning.part)} in ${quote(spanning.template)} may hold slashes, give that parameter "x-multi-segment: true"`
        : '';
      return got('a documented path', found + (templates.length > 0 ? nearest : '. The document has none') + advice);
    }
    case 'method': {
      const { documented, template } = problem;
      return got(
        `${list(documented.length > 0 ? documented : ['no request'], 'or', reveal)} for ${quote(template)}`,
        found,
      );
    }
    case 'mediaType': {
      const { documented, sent, excerpt } = problem;
      return got(
        list(documented, 'or', quote),
        (sent === undefined ? 'no such header' : quote(sent)) + withBody(excerpt),
      );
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

function withBody(excerpt: string | undefined): string {
  return excerpt === undefined ? '' : excerpt === '' ? ', with no body' : `, with the body ${excerpt}`;
}
