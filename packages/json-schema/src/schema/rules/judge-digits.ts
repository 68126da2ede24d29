import { sentInteger } from '@ratify/core/engine';
import type { Assertions, Rule } from './rule';

type Bound = [words: string, holds: (value: bigint, limit: bigint) => boolean, flagged?: string];

/** `flagged` holds the number where the keyword is only a flag, as in OpenAPI 3.0. */
const BOUNDS: Partial<Record<keyof Assertions, Bound>> = {
  minimum: ['no less than', (value, limit) => value >= limit],
  maximum: ['no more than', (value, limit) => value <= limit],
  exclusiveMinimum: ['greater than', (value, limit) => value > limit, 'minimum'],
  exclusiveMaximum: ['less than', (value, limit) => value < limit, 'maximum'],
};

/**
 * Judges a long integer by the digits that the document's file has for a keyword, where the two round to one number.
 * In any other case it gives `undefined`, and the rounded numbers decide.
 */
export function judgeDigits(
  { own, withDigits }: Rule,
  name: keyof Assertions,
  digits: bigint,
): { holds: boolean; expected: string } | undefined {
  const rounded = Number(digits);
  const written = [own[name]].flat().includes(rounded) ? withDigits?.() : undefined;
  const [words, holds, flagged = name] = BOUNDS[name] ?? [];
  const listed = name === 'enum' ? [written?.const ?? written?.enum].flat() : [written?.[name], written?.[flagged]];
  const limits = listed.flatMap((limit) => sentInteger(rounded, limit) ?? []);
  if (limits.length === 0) return undefined;
  if (holds) return { holds: holds(digits, limits[0]), expected: `a number ${words} ${limits[0]}` };
  return name === 'enum' ? { holds: limits.includes(digits), expected: limits.join(' or ') } : undefined;
}
