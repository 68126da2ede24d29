import { addTo } from '@ratify/core/engine';
import { type Entry, forWholeType, RULES_OF_PATHS, UNREADABLE } from './entry';

/** The entries of a drift file, ready for looking up. */
export class Accepted {
  readonly hasMistakes: boolean;
  private readonly byPlace = new Map<string, Entry[]>();
  private readonly patterns: Entry[] = [];

  constructor(entries: readonly Entry[]) {
    this.hasMistakes = entries.some(({ rule }) => rule === UNREADABLE);
    for (const entry of entries) {
      if (RULES_OF_PATHS.includes(entry.rule)) this.patterns.push(entry);
      else addTo(this.byPlace, entry.at, entry);
    }
  }

  /** The entries for undocumented paths that a place such as `GET /users/{id}` has made needless. */
  forOperation(place: string): Entry[] {
    const [, method, path] = /^([A-Z]+) (.*)/s.exec(place) ?? [];
    return this.patterns.filter((entry) => entry.found === method && coversPath(entry.at, path));
  }

  /** The entries that excuse a mismatch. `sent` is an undocumented path as it was requested. */
  excusing(mismatch: Entry, sent?: string): Entry[] {
    const { at, in: side, rule, found } = mismatch;
    const type = forWholeType(mismatch).found;
    const agrees = (entry: Entry): boolean =>
      entry.in === side && entry.rule === rule && (entry.found === found || entry.found === type);
    if (!RULES_OF_PATHS.includes(rule)) return this.byPlace.get(at)?.filter(agrees) ?? [];
    return this.patterns.filter((entry) => agrees(entry) && coversPath(entry.at, at, sent));
  }
}

/** In a pattern, `*` stands for one segment and `**` for all the rest. It may also spell a segment as `sent` does. */
export function coversPath(pattern: string, path: string, sent = path): boolean {
  const [parts, segments] = [pattern.split('/'), path.split('/')];
  const isOpen = parts.at(-1) === '**';
  if (isOpen) parts.pop();
  if (isOpen ? segments.length < parts.length : segments.length !== parts.length) return false;
  // What was sent may start with a base path, so the two are lined up at their ends.
  const asSent = sent.replace(/\/$/, '').split('/').slice(-segments.length);
  return parts.every((part, index) => part === '*' || part === segments[index] || part === asSent[index]);
}
