import { quote } from '@ratify/core/adapter';

/** Spells out every character that cannot be seen or that could break a line. */
export function reveal(text: string): string {
  return quote(text)
    .slice(1, -1)
    .replace(/\\(["\\])/g, '$1');
}
