import { compareText } from '@ratify/core/engine';
import { typeOfFound } from './found';

export type Side = 'response' | 'request';

/** One kind of mismatch at one place. An entry of a drift file excuses the mismatches that agree with it in all but its note. */
export interface Entry {
  /** A place, an operation such as `GET /users/{id}`, or an undocumented path. */
  readonly at: string;
  readonly in: Side;
  readonly rule: string;
  /** Left out for a mistake in the document. */
  readonly found?: string | undefined;
  /** Set for a mismatch in a server error's response, unless `at` or `found` shows that. */
  readonly status?: '5XX' | undefined;
  /** The user's own. */
  readonly note?: string | undefined;
}

/** The `rule` for a mistake in the document. */
export const UNREADABLE = 'unreadable';

/** The rules whose `found` is a value, until there are more than `MOST_VALUES` at one place. Then it is their type. */
export const RULES_OF_VALUES: readonly string[] = ['enum', 'discriminator'];
export const MOST_VALUES = 10;

/** The entry for all values of the type that this one names a value of. Any other entry is given back. */
export function forWholeType(entry: Entry): Entry {
  const found = RULES_OF_VALUES.includes(entry.rule) ? typeOfFound(entry.found as string) : entry.found;
  return found === entry.found ? entry : { ...entry, found };
}

/** The rules whose `at` is a path, which may hold `*` and `**`. */
export const RULES_OF_PATHS: readonly string[] = ['path', 'method'];

export function keyOf(entry: Entry): string {
  return JSON.stringify([entry.at, entry.in, entry.rule, entry.found, entry.status]);
}

export function compareEntries(one: Entry, other: Entry): number {
  const fields = ['at', 'in', 'rule', 'found', 'status'] as const;
  return fields.map((field) => compareText(one[field] ?? '', other[field] ?? '')).find(Boolean) ?? 0;
}
