import { looksGenerated } from '@ratify/core/engine';
import type { Route, Router } from './router';
import { fit, parseAddress } from './segments';

const LONGEST_WORD = 40;

/**
 * An undocumented path as it is in every run: its longest documented start as a template, and then the rest, with `*`
 * for each segment that may be an id or a secret.
 */
export function pathPattern(router: Router, { url }: Route, holdsSecret: (text: string) => boolean): string {
  const { base } = router.basesFor(url);
  const segments = url.segments.slice(base.length);
  let start: readonly string[] = [];
  let best = '';
  for (const template of router.templates()) {
    const parts = parseAddress(template).segments;
    const ranks = parts.map((part, index) => fit([part], segments.slice(index, index + 1))?.rank ?? ' ');
    const [rank] = ranks.join('').split(' ');
    if (rank.length > best.length || (rank.length === best.length && rank > best)) {
      [start, best] = [parts.slice(0, rank.length), rank];
    }
  }
  const rest = url.encoded.slice(base.length + start.length).map((segment, index) => {
    // What follows a semicolon may be a session's id.
    const [text] = segments[start.length + index].split(';');
    const mayBeId = text.length > LONGEST_WORD || looksGenerated(text) || holdsSecret(text);
    // A star that was sent must not become one that stands for any segment.
    return mayBeId ? '*' : segment.replace(/(?:;|%3b).*/is, '').replaceAll('*', '%2A');
  });
  // Stars alone would stand for every path of that length.
  const hasWord = /[12]/.test(best) || rest.some((part) => part !== '*');
  return `/${[...start, ...(hasWord ? rest : rest.map(() => '(id)'))].join('/')}`;
}
