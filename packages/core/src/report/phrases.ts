const MOST_LISTED = 8;

/** `a, b or c`. A long list ends with how many it leaves out. */
export function list<Item>(items: readonly Item[], word: 'and' | 'or', say: (item: Item) => string): string {
  const isLong = items.length > MOST_LISTED + 1;
  const parts = items.slice(0, isLong ? MOST_LISTED : undefined).map((item) => say(item));
  const last = isLong ? `${items.length - MOST_LISTED} others` : parts.pop();
  return parts.length === 0 ? String(last) : `${parts.join(', ')} ${word} ${last}`;
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** What is said of one fault. */
export interface Explanation {
  readonly expected: string;
  readonly message: string;
}

export function got(expected: string, found: string): Explanation {
  return { expected, message: `expected ${expected}, got ${found}` };
}

/** For an ORM's row where an object is expected. */
export function adviseToJson(found: string): string {
  return `${found} (call its toJSON() first)`;
}
