import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unlessThrown } from '@ratify/core/engine';
import { COUNTS_SUFFIX, LINES_SUFFIX, LISTING_SUFFIX } from '../../platform/record-format';

/** What the test processes gave to a `RecordFolder`. */
export interface Records {
  /** From `list`, by id. */
  readonly listings: ReadonlyMap<string, unknown>;
  /** From `append`. Those of one writer are in order, and the writers in none. */
  readonly lines: readonly unknown[];
  /** From `counter`, summed over all writers. */
  readonly counts: readonly Count[];
}

export interface Count<Key = unknown> {
  readonly key: Key;
  readonly count: number;
}

export function readRecords(folder: string): Records {
  const names = readdirSync(folder).sort();
  const ending = (suffix: string): string[] => names.filter((name) => name.endsWith(suffix));
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const linesOf = (name: string): string[] => read(name).split('\n');
  const listingIn = (name: string) => ifWhole(read(name)).map((one) => [basename(name, LISTING_SUFFIX), one] as const);
  return {
    listings: new Map(ending(LISTING_SUFFIX).flatMap(listingIn)),
    lines: ending(LINES_SUFFIX).flatMap(linesOf).flatMap(ifWhole),
    counts: sums(ending(COUNTS_SUFFIX).flatMap(linesOf)),
  };
}

function sums(lines: readonly string[]): Count[] {
  // Most lines are the same as many others, so each is parsed once.
  const times = new Map<string, number>();
  for (const line of lines) times.set(line, (times.get(line) ?? 0) + 1);
  const counts = new Map<string, Count>();
  for (const [line, repeats] of times) {
    for (const [key, change] of ifWhole(line) as [unknown, number][]) {
      const name = JSON.stringify(key);
      counts.set(name, { key, count: (counts.get(name)?.count ?? 0) + change * repeats });
    }
  }
  return [...counts.values()].filter(({ count }) => count > 0);
}

/** The one value in a text, or none, as a worker may have been killed as it wrote. */
function ifWhole(text: string): unknown[] {
  return unlessThrown(() => [JSON.parse(text)]) ?? [];
}
