import { nearest, quote } from '@ratify/core/engine';
import { CommandError } from '../run/command-error';
import { type DocumentCoverage, operationKey, type ResponseName } from './coverage';

/** One `--ignore` or `--only`. */
export interface Pattern {
  readonly option: 'ignore' | 'only';
  readonly text: string;
  matches(response: ResponseName): boolean;
}

const PARTS =
  /^(?:(?!default\b)(?<method>[a-z][a-z-]*) )?(?:(?<path>[/*].*?) )??(?:(?<status>[1-5](?:\d\d|xx)|default) )?$/i;

export function readPattern(option: Pattern['option'], text: string): Pattern {
  const { method, path, status } = PARTS.exec(`${text.trim().replace(/\s+/g, ' ')} `)?.groups ?? {};
  if (!method && !path && !status) {
    throw new CommandError(
      `--${option} takes a method, a path and a status, or some of them, as in 'GET /health' or 5XX, got ${quote(text)}`,
    );
  }
  const paths = new RegExp(`^${(path ?? '*').replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replace(/\*+/g, '.*')}$`, 's');
  const statuses = new RegExp(`^${status?.replace(/xx/i, '..') ?? '.*'}$`, 'i');
  return {
    option,
    text,
    matches: (response) =>
      (!method || response.method.toUpperCase() === method.toUpperCase()) &&
      paths.test(response.path) &&
      statuses.test(response.status),
  };
}

/** Marks as ignored what an `--ignore` matches, and, if there is an `--only`, what none of those does. */
export function withIgnored(document: DocumentCoverage, patterns: readonly Pattern[]): DocumentCoverage {
  const [ignore, only] = ['ignore', 'only'].map((wanted) => patterns.filter(({ option }) => option === wanted));
  const responses = document.responses.map((response) => {
    const isMatched = (some: Pattern[]): boolean => some.some(({ matches }) => matches(response));
    return isMatched(ignore) || (only.length > 0 && !isMatched(only)) ? { ...response, ignored: true } : response;
  });
  return { ...document, responses };
}

/** A pattern that matches nothing is a typing error, or has outlived its operation. */
export function refuseUnmatched(documents: readonly DocumentCoverage[], patterns: readonly Pattern[]): void {
  const responses = documents.flatMap((document) => document.responses);
  const complaints = patterns
    .filter(({ matches }) => !responses.some(matches))
    .map(({ option, text }) => {
      const near = text.includes('/') ? nearest(text, new Set(responses.map(operationKey)), 3) : [];
      const advice = near.length > 0 ? `. The nearest are: ${near.map((name) => quote(name)).join(', ')}` : '';
      return `--${option} ${quote(text)} matches no documented response${advice}`;
    });
  if (complaints.length > 0) throw new CommandError(complaints.join('\n'));
}
