import type { Fault } from '../check/faults/problem';
import type { Credential, Excerpt, ResponseProblem } from '../check/faults/response-problem';
import { byKind } from '../values/looks-generated';
import { show } from '../values/show';
import { quote, reveal } from '../values/text';
import { describe } from './describe';
import { outlineBody, quoteBody } from './excerpt';
import { type Explanation, got, list } from './phrases';

/** `found` is the value as a message shows it. */
export function explainResponse(problem: ResponseProblem, found: string, { actual, settings }: Fault): Explanation {
  const showBody = settings.quoteValues ? quoteBody : outlineBody;
  const showUrl = (): string => (settings.quoteValues ? found : show(String(actual).split('/').map(byKind).join('/')));
  switch (problem.kind) {
    case 'status': {
      const { expected, excerpt } = problem;
      // A success that was not expected may hold what the caller should never have seen.
      const body = withBody(excerpt, (actual as number) < 400 && !settings.showSecrets ? outlineBody : showBody);
      return got('kind' in expected ? describe(expected) : list(expected, 'or', String), `${actual}${body}`);
    }
    case 'path': {
      const { templates, under } = problem;
      const verb = templates.length === 1 ? 'is' : 'are';
      const nearest = `. The nearest ${verb} ${list(templates, 'and', quote)}${under ? `, under ${quote(under)}` : ''}`;
      const how = problem.redirected ? ' after a redirect' : '';
      return got('a documented path', showUrl() + how + (templates.length > 0 ? nearest : '. The document has none'));
    }
    case 'unrecorded': {
      const { missingFile, like } = problem;
      const why = missingFile === undefined ? '' : `. There is no file ${quote(missingFile)}`;
      const advice = like
        ? `. If it is ${quote(like.path)} with another value, pass { routes: [${quote(like.route, "'")}] }`
        : '';
      return got('a recorded path', showUrl() + why + advice);
    }
    case 'method': {
      const { documented, template } = problem;
      const methods = documented.length > 0 ? list(documented, 'or', reveal) : 'no request';
      return got(`${methods} for ${quote(template)}`, show(actual));
    }
    case 'mediaType': {
      const { documented, sent, excerpt } = problem;
      const type = sent === undefined ? 'no such header' : quote(sent);
      return got(list(documented, 'or', quote), type + withBody(excerpt, showBody));
    }
    case 'malformed':
      return got(`well-formed ${problem.format}`, problem.excerpt ? showBody(problem.excerpt) : found);
    case 'unwantedBody':
      return got('no body', problem.excerpt ? showBody(problem.excerpt) : 'one');
    case 'missingBody':
      return got(describe(problem.node), 'no body');
    case 'security': {
      const all = (credentials: readonly Credential[]): string =>
        list([...new Set(credentials.map(nameCredential))], 'and', String);
      const ways = [...new Set(problem.wanted.map(all))];
      const expected = problem.wanted.some(({ length }) => length > 1) ? ways.join(', or ') : list(ways, 'or', String);
      return got(expected, problem.sent.length > 0 ? `only ${all(problem.sent)}` : 'no credentials');
    }
    case 'secret': {
      const expected = problem.node ? describe(problem.node) : 'a value that conforms';
      if (problem.code === 'missing-key') return { expected, message: 'missing key' };
      if (problem.code === 'extra-key') return { expected: 'no such key', message: 'unexpected key, holding a secret' };
      return got(expected, 'a secret (not shown)');
    }
  }
}

function nameCredential({ in: place, name }: Credential): string {
  if (place !== 'authorization')
    return `an API key in the ${place === 'query' ? 'query parameter' : place} ${quote(name)}`;
  return name === '' ? 'an Authorization header of another form' : `${reveal(name)} authorization`;
}

function withBody(excerpt: Excerpt | undefined, showBody: (excerpt: Excerpt) => string): string {
  if (excerpt === undefined) return '';
  return excerpt.value === undefined ? ', with no body' : `, with the body ${showBody(excerpt)}`;
}
