import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COUNT_WIDTH, COUNTS_SUFFIX, LINES_SUFFIX, LISTING_SUFFIX } from '../../platform/record-format';

/** What the test processes gave to a `RecordFolder`. */
export interface Records {
  /** From `list`, by id. */
  readonly listings: ReadonlyMap<string, unknown>;
  /** From `append`. Those of one writer are in order, and the writers in none. */
  readonly lines: readonly unknown[];
  /** From `counter`. A key comes once for each writer that counted it. */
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
  return {
    listings: new Map(
      ending(LISTING_SUFFIX).flatMap((name) =>
        ifWhole(read(name)).map((listing) => [name.slice(0, -LISTING_SUFFIX.length), listing] as const),
      ),
    ),
    lines: ending(LINES_SUFFIX).flatMap(linesOf).flatMap(ifWhole),
    counts: ending(COUNTS_SUFFIX).flatMap(linesOf).flatMap(countIn),
  };
}

function countIn(line: string): Count[] {
  const count = Number(line.slice(0, COUNT_WIDTH));
  return count > 0 ? ifWhole(line.slice(COUNT_WIDTH)).map((key) => ({ key, count })) : [];
}

/** The one value in a text, or none, as a worker may have been killed as it wrote. */
function ifWhole(text: string): unknown[] {
  try {
    return [JSON.parse(text)];
  } catch {
    return [];
  }
}
