import { addTo, cached } from '@ratify/core/engine';
import { type Entry, forWholeType, keyOf, RULES_OF_PATHS, UNREADABLE } from './entry';
import { widerNames } from './found';

/** The entries for undocumented paths, sorted by one segment at each level. */
class Branch {
  readonly next = new Map<string, Branch>();
  readonly entries: Entry[] = [];
}

/** The entries of a drift file, ready for looking up. */
export class Accepted {
  readonly hasMistakes: boolean;
  private readonly byKey = new Map<string, Entry[]>();
  private readonly paths = new Branch();

  constructor(entries: readonly Entry[]) {
    this.hasMistakes = entries.some(({ rule }) => rule === UNREADABLE);
    const grow = ({ next }: Branch, segment: string): Branch => cached(next, segment, () => new Branch());
    for (const entry of entries) {
      if (RULES_OF_PATHS.includes(entry.rule)) entry.at.split('/').reduce(grow, this.paths).entries.push(entry);
      else addTo(this.byKey, keyOf(entry), entry);
    }
  }

  /** The entries that excuse a mismatch. `exact` is its path, key or value in full. */
  excusing(mismatch: Entry, exact?: string | number): Entry[] {
    const { at, rule, found } = mismatch;
    if (RULES_OF_PATHS.includes(rule)) {
      return this.forPath(at, exact as string).filter((entry) => keyOf({ ...entry, at }) === keyOf(mismatch));
    }
    const names = new Set([found, forWholeType(mismatch).found, ...widerNames(rule, found, exact)]);
    return [...names].flatMap((name) => this.byKey.get(keyOf({ ...mismatch, found: name })) ?? []);
  }

  /** In an entry, `*` stands for one segment and `**` for all the rest. It may also spell a segment as `sent` does. */
  forPath(path: string, sent = path): Entry[] {
    const segments = path.split('/');
    // What was sent may start with a base path, so the two are lined up at their ends.
    const asSent = sent.replace(/\/$/, '').split('/').slice(-segments.length);
    const open: Branch[] = [];
    let branches = [this.paths];
    for (let index = 0; branches.length > 0; index++) {
      for (const { next } of branches) if (next.has('**')) open.push(next.get('**') as Branch);
      if (index === segments.length) break;
      const spellings = [...new Set([segments[index], asSent[index], '*'])];
      branches = branches.flatMap(({ next }) => spellings.flatMap((spelling) => next.get(spelling) ?? []));
    }
    return [...open, ...branches].flatMap(({ entries }) => entries);
  }
}
