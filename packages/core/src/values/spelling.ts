import { compareText } from './text';

/** One spelling for `userId`, `user_id` and `User-Id`. A leading underscore counts, so `_id` is not `id`. */
export function foldCase(key: string): string {
  return key.replace(/(?<=[^-_ ])[-_ ]+/g, '').toLowerCase();
}

/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function distance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
    }
    twoBack = previous;
    previous = row;
  }
  return previous[b.length];
}

/** A word without its case and separators. */
function lettersOf(word: string): string {
  return word.replace(/[-_\s]/g, '').toLowerCase();
}

/** 0 for words that differ only in case and separators, 1 or 2 for a likely typo, and `Infinity` for other words. */
export function unlikeness(first: string, second: string): number {
  const a = lettersOf(first);
  const b = lettersOf(second);
  if (a === b) return 0;
  const longest = Math.max(a.length, b.length);
  const allowed = longest < 4 || longest > 64 ? 0 : longest < 10 ? 1 : 2;
  if (allowed === 0 || Math.abs(a.length - b.length) > allowed) return Infinity;
  const edits = distance(a, b);
  return edits <= allowed ? edits : Infinity;
}

/** The `count` candidates that are most like the word, the likest first. */
export function nearest(word: string, candidates: Iterable<string>, count: number): string[] {
  const fold = (text: string): string => text.slice(0, 200).toLowerCase();
  return [...candidates]
    .map((candidate) => ({ candidate, edits: distance(fold(word), fold(candidate)) }))
    .sort((a, b) => a.edits - b.edits || compareText(a.candidate, b.candidate))
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/** Comparing more pairs of keys than this would take longer than the help is worth. */
export const MOST_PAIRS = 10_000;

/** Gives each wanted key the spare key that is most like it, if any is. No spare key is given twice. */
export function pairLookalikes(wanted: readonly unknown[], spare: readonly unknown[]): Map<unknown, unknown> {
  const pairs = new Map<unknown, unknown>();
  if (wanted.length * spare.length > MOST_PAIRS) return pairs;
  const candidates: [edits: number, key: string, other: string][] = [];
  for (const key of wanted) {
    for (const other of spare) {
      if (typeof key !== 'string' || typeof other !== 'string') continue;
      const edits = unlikeness(key, other);
      if (edits < Infinity) candidates.push([edits, key, other]);
    }
  }
  const given = new Set<string>();
  for (const [, key, other] of candidates.sort(([a], [b]) => a - b)) {
    if (pairs.has(key) || given.has(other)) continue;
    pairs.set(key, other);
    given.add(other);
  }
  return pairs;
}
