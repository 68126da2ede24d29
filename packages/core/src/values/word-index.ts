import { cached } from './collect';
import { lettersOf } from './spelling';

/** The words that start with the same letters. */
interface Prefix {
  readonly next: Map<string, Prefix>;
  /** The indexes of those that end here. */
  readonly words: number[];
}

const newPrefix = (): Prefix => ({ next: new Map(), words: [] });

/** Finds the words that may be typos of another, without comparing it with each of them. */
export class WordIndex {
  private readonly root = newPrefix();

  /** What is not text is left out. */
  constructor(words: readonly unknown[]) {
    for (const [index, word] of words.entries()) {
      if (typeof word !== 'string') continue;
      let prefix = this.root;
      for (const letter of lettersOf(word).split('')) prefix = cached(prefix.next, letter, newPrefix);
      prefix.words.push(index);
    }
  }

  /** The indexes, in order, of the words at most so many letters added, dropped, changed or swapped away. */
  near(word: string, edits: number): number[] {
    const letters = lettersOf(word);
    const found = new Set<number>();
    const search = (start: Prefix | undefined, from: number, left: number): void => {
      for (let prefix = start, at = from; prefix && at <= letters.length; prefix = prefix.next.get(letters[at++])) {
        if (at === letters.length) for (const index of prefix.words) found.add(index);
        if (left === 0) continue;
        search(prefix, at + 1, left - 1);
        search(prefix.next.get(letters[at + 1])?.next.get(letters[at]), at + 2, left - 1);
        for (const next of prefix.next.values()) {
          search(next, at, left - 1);
          search(next, at + 1, left - 1);
        }
      }
    };
    search(this.root, 0, edits);
    return [...found].sort((a, b) => a - b);
  }
}
