import { tryParseJson } from '../../json/try-parse-json';
import type { Rule } from '../rules/rule';
import type { Evaluation } from './evaluation';
import type { Part } from './part';

/** Checks the JSON within a string against `contentSchema`. Its faults have paths that go on from the string's. */
export function checkContent(rules: readonly Rule[], part: Part, run: Evaluation): boolean {
  const contents = part.mayHoldJson ? rules.flatMap(({ content }) => content?.() ?? []) : undefined;
  if (!contents?.length) return true;
  const value = tryParseJson(part.value as string);
  if (value === undefined) return run.breaks(part, { code: 'format', keyword: 'format', format: 'JSON' });
  return run.check(contents, part.holding(value));
}
