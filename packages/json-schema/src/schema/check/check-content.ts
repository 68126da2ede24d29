import { tryParseJson } from '../../json/try-parse-json';
import type { Rule } from '../rules/rule';
import type { Evaluation } from './evaluation';
import type { Place } from './place';

/** Checks the JSON within a string against `contentSchema`. Its faults have paths that go on from the string's. */
export function checkContent(rules: readonly Rule[], place: Place, run: Evaluation): boolean {
  const contents = place.mayHoldJson ? rules.flatMap(({ content }) => content?.() ?? []) : undefined;
  if (!contents?.length) return true;
  const value = tryParseJson(place.value as string);
  if (value === undefined) return run.breaks(place, { code: 'format', keyword: 'format', format: 'JSON' });
  return run.check(contents, place.holding(value));
}
