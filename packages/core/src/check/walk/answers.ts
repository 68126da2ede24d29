import { REPORT } from '../../schema/brand';
import { isAnySchema } from '../../schema/foreign';
import { SchemaError } from '../../schema/schema-error';
import { isObject, isThenable } from '../../values/kind';
import { showPath } from '../../values/path';
import type { Walk } from './walk';

/** A mistake in the schema that shows only when it runs. */
export function mistakeAt(walk: Walk, text: string): SchemaError {
  return new SchemaError(`Invalid schema for the value at ${showPath(walk.keys.slice(0, walk.depth))}: ${text}.`);
}

export function refusePromise(answer: unknown, who: string, walk: Walk): void {
  if (!isThenable(answer)) return;
  // Nothing will await it, so a rejection would be reported as unhandled.
  Promise.resolve(answer).catch(() => {});
  throw mistakeAt(walk, `the ${who} returned a promise, but checks are synchronous. Await what it needs beforehand`);
}

/** Only `true` is a yes, and a falsy answer is a no. Any other could mean either, as a message or an index does. */
export function isYes(answer: unknown, who: string, walk: Walk): boolean {
  if (answer === true) return true;
  if (!answer) return false;
  refusePromise(answer, who, walk);
  throw mistakeAt(walk, `the ${who} returned ${nameWithMend(answer)}`);
}

/** The answer is named and never quoted, as it may hold a secret of the value. */
function nameWithMend(answer: NonNullable<unknown>): string {
  if (isAnySchema(answer)) return 'a schema. Call the function, or write lazy(() => …)';
  if (typeof answer === 'function') return 'a function. If it makes predicates, call it';
  if (typeof answer === 'string')
    return 'a string. Return true or false. For your own words, use rule(name, fn, message)';
  if (typeof answer === 'number') return 'a number. Return true or false: compare it, or use .test() for .search()';
  if (!isObject(answer)) return `a ${typeof answer}. Return true or false`;
  if (REPORT in answer) return 'a report. Return its .valid, or use conforms(…)';
  if (Array.isArray(answer) && 'index' in answer) return 'a regexp match. Use .test() for .match() or .exec()';
  return (
    `${Array.isArray(answer) ? 'an array' : 'an object'}. Return true or false. ` +
    "If the function makes a schema, call it, and if it runs another library's schema, use that schema in its place"
  );
}

/** A rule block's answer counts for nothing, so one that gives an answer may have been meant to fail by it. */
export function refuseBlockAnswer(answer: unknown, walk: Walk): void {
  if (answer === undefined) return;
  refusePromise(answer, 'rule block', walk);
  throw mistakeAt(walk, `the rule block returned ${nameWithBlockMend(answer)}`);
}

function nameWithBlockMend(answer: unknown): string {
  if (typeof answer === 'boolean') return `${answer}. For a predicate write rule(name, fn), or else return nothing`;
  if (typeof answer === 'function' || isAnySchema(answer))
    return 'a schema or a block, and checked nothing. Call it, and pass what it returns';
  if (isObject(answer) && REPORT in answer) return 'a report, which fails nothing. Write r.conformsTo(schema)';
  return 'a value, which fails nothing. Make a check such as r.conformsTo(schema) and return nothing, or write rule(name, fn)';
}
