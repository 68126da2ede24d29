import { nearest, quote } from '@ratify/core/engine';
import { CommandError } from '../run/command-error';
import { type DocumentCoverage, operationKey, type ResponseName } from './coverage';

/** One `--ignore` or `--only`. */
export interface Pattern {
  readonly option: 'ignore' | 'only';
  readonly text: string;
  matches(response: ResponseName): boolean;
  /** Whether it bears on a path that cannot be read, whose methods and statuses are unknown. */
  matchesUnreadable(path: string): boolean;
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
    // Such a path is left out only where all of its responses surely would be.
    matchesUnreadable: (unreadable) => paths.test(unreadable) && (option === 'only' || (!method && !status)),
  };
}

/** Marks as ignored what an `--ignore` matches, and, if there is an `--only`, what none of those does. */
export function withIgnored(document: DocumentCoverage, patterns: readonly Pattern[]): DocumentCoverage {
  const [ignore, only] = ['ignore', 'only'].map((wanted) => patterns.filter(({ option }) => option === wanted));
  const isLeftOut = (isMatch: (pattern: Pattern) => boolean): boolean =>
    ignore.some(isMatch) || (only.length > 0 && !only.some(isMatch));
  const responses = document.responses.map((response) =>
    isLeftOut(({ matches }) => matches(response)) ? { ...response, ignored: true } : response,
  );
  const unreadable = document.unreadable?.filter((path) => !isLeftOut((one) => one.matchesUnreadable(path)));
  return { ...document, responses, unreadable };
}

/** A pattern that matches nothing is a typing error, or has outlived its operation. */
export function refuseUnmatched(documents: readonly DocumentCoverage[], patterns: readonly Pattern[]): void {
  const responses = documents.flatMap((document) => document.responses);
  const unreadable = documents.flatMap((document) => document.unreadable ?? []);
  const complaints = patterns
    .filter(({ matches, matchesUnreadable }) => !responses.some(matches) && !unreadable.some(matchesUnreadable))
    .map(({ option, text }) => {
      const near = text.includes('/') ? nearest(text, new Set(responses.map(operationKey)), 3) : [];
      const advice = near.length > 0 ? `. The nearest are: ${near.map((name) => quote(name)).join(', ')}` : '';
      return `--${option} ${quote(text)} matches no documented response${advice}`;
    });
  if (complaints.length > 0) throw new CommandError(complaints.join('\n'));
}
