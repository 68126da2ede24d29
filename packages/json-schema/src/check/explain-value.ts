import { conforms } from '@ratify/core';
import type { Path } from '@ratify/core/adapter';
import { Check, type XSchema } from 'typebox/schema';
import type { Rule } from '../rules/rule';
import { assertionsOf } from './assertions';
import { breaks, type Fault, fails, type Visit } from './fault';
import { hasType } from './has-type';
import { type NotJson, sourceOf } from './json';
import { outline } from './outline';
import { perRule } from './per-rule';

/** The fault of a value that is of the wrong kind altogether. Nothing more is worth saying of such a value. */
export function wrongKind(visit: Visit, rules: readonly Rule[]): Fault | undefined {
  if (rules.some((rule) => rule.never)) return breaks(visit, { code: 'value', keyword: 'false' });
  const mistyped = rules.find((rule) => !hasType(rule, visit.value));
  if (!mistyped) return undefined;
  // The outermost description that fails also tells of the other types that would have done.
  const isFailed = (rule: Rule): boolean => !conforms(sourceOf(visit.value), outline(rule));
  return (findings) =>
    fails(visit, outline([...visit.rules, mistyped].find(isFailed) ?? typeAlone(mistyped)))(findings);
}

const typeAlone = perRule(({ at, own }): Rule => ({ at, own: { type: own.type }, allOf: [] }));

/** The faults against keywords that need no subschema: one for each keyword, and one in all for a scalar. */
export function explainValue(visit: Visit, rules: readonly Rule[]): Fault[] {
  const { value } = visit;
  const faults = new Map<string, Fault>();
  for (const rule of rules) {
    for (const assertion of assertionsOf(rule)) {
      if (assertion.test ? assertion.test(value) : Check(assertion.keywords as XSchema, value)) continue;
      if (assertion.fails) faults.set(assertion.name, fails(visit, assertion.fails));
      else if (assertion.breaks) faults.set(assertion.name, breaks(visit, assertion.breaks(value)));
    }
  }
  return [...faults.values()].slice(0, typeof value === 'object' && value !== null ? undefined : 1);
}

/** The fault of a value that JSON cannot hold: by the type that was wanted, if it is plainly not that. */
export function explainStray(place: { value: NotJson; path: Path }, rule: Rule): Fault {
  const { source, problem } = place.value;
  const isSayable = problem.keyword === 'notJson' && !conforms(source, outline(rule));
  return isSayable ? fails(place, outline(rule)) : breaks(place, problem);
}
