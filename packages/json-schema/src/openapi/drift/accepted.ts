import { addTo, cached } from '@ratify/core/engine';
import { type Entry, forWholeType, keyOf, RULES_OF_PATHS, UNREADABLE } from './entry';
import { widerNames } from './found';

/** The entries for undocumented paths, sorted by one segment at each level. */
type Branch = { readonly next: Map<string, Branch>; readonly entries: Entry[] };
const newBranch = (): Branch => ({ next: new Map(), entries: [] });

/** The entries of a drift file, ready for looking up. */
export function indexEntries(entries: readonly Entry[]) {
  const byKey = new Map<string, Entry[]>();
  const paths = newBranch();
  const grow = ({ next }: Branch, segment: string): Branch => cached(next, segment, newBranch);
  for (const entry of entries) {
    if (RULES_OF_PATHS.includes(entry.rule)) entry.at.split('/').reduce(grow, paths).entries.push(entry);
    else addTo(byKey, keyOf(entry), entry);
  }
  return { excusing, forPath, hasMistakes: entries.some(({ rule }) => rule === UNREADABLE) };

  /** The entries that excuse a mismatch. `exact` is its path, key or value in full. */
  function excusing(mismatch: Entry, exact?: string | number): Entry[] {
    const { at, rule, found } = mismatch;
    if (RULES_OF_PATHS.includes(rule)) {
      return forPath(at, exact as string).filter((entry) => keyOf({ ...entry, at }) === keyOf(mismatch));
    }
    const names = new Set([found, forWholeType(mismatch).found, ...widerNames(rule, found, exact)]);
    return [...names].flatMap((name) => byKey.get(keyOf({ ...mismatch, found: name })) ?? []);
  }

  /** In an entry, `*` stands for one segment and `**` for all the rest. It may also spell a segment as `sent` does. */
  function forPath(path: string, sent = path): Entry[] {
    const segments = path.split('/');
    // What was sent may start with a base path, so the two are lined up at their ends.
    const asSent = sent.replace(/\/$/, '').split('/').slice(-segments.length);
    const open: Branch[] = [];
    let branches = [paths];
    for (let index = 0; branches.length > 0; index++) {
      for (const { next } of branches) if (next.has('**')) open.push(next.get('**') as Branch);
      if (index === segments.length) break;
      const spellings = [...new Set([segments[index], asSent[index], '*'])];
      branches = branches.flatMap(({ next }) => spellings.flatMap((spelling) => next.get(spelling) ?? []));
    }
    return [...open, ...branches].flatMap(({ entries }) => entries);
  }
}
