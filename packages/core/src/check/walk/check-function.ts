import { isAnySchema, REPORT } from '../../schema/brand';
import type { AsymmetricNode, PredicateNode } from '../../schema/node';
import { SchemaError } from '../../schema/schema-error';
import { isObject, isThenable } from '../../values/kind';
import { showPath } from '../../values/path';
import type { Walk } from './walk';

export function checkPredicate(node: PredicateNode, value: unknown, walk: Walk): boolean {
  const { test } = node;
  let answer: unknown;
  try {
    answer = test(value, walk.place());
  } catch (error) {
    return walk.threw(error, walk.depth, value, node);
  }
  return isYes(answer, value, 'predicate', walk) || walk.unmet('custom', node, value);
}

export function checkAsymmetric(node: AsymmetricNode, value: unknown, walk: Walk): boolean {
  let answer: unknown;
  try {
    answer = node.matcher.asymmetricMatch(value);
  } catch (error) {
    return walk.threw(error, walk.depth, value, node);
  }
  return isYes(answer, value, 'asymmetric matcher', walk) || walk.unmet('custom', node, value);
}

/** Truthiness, but for the objects that are truthy only by mistake. */
function isYes(answer: unknown, value: unknown, who: string, walk: Walk): boolean {
  if (typeof answer === 'function' && answer !== value)
    throw misuse(walk, `the ${who} returned a function. If it makes predicates, call it`);
  if (!isObject(answer)) return Boolean(answer);
  refusePromise(answer, who, walk);
  if (answer !== value && isAnySchema(answer))
    throw misuse(walk, `the ${who} returned a schema. Call the function, or write lazy(() => …)`);
  if (REPORT in answer) throw misuse(walk, `the ${who} returned a report. Return its .valid, or use conforms(…)`);
  const { success, issues } = answer as { success?: unknown; issues?: unknown };
  if (answer !== value && (success === false || Array.isArray(issues))) {
    throw misuse(walk, `the ${who} returned another library's result. Use that library's schema in its place`);
  }
  return true;
}

export function refusePromise(answer: unknown, who: string, walk: Walk): void {
  if (!isThenable(answer)) return;
  // Nobody else will hear of it if it rejects.
  Promise.resolve(answer).catch(() => {});
  throw misuse(walk, `the ${who} returned a promise, but checks are synchronous. Await what it needs beforehand`);
}

/** A mistake in the schema that shows only when it runs. */
export function misuse(walk: Walk, text: string): SchemaError {
  return new SchemaError(`Invalid schema for the value at ${showPath(walk.keys.slice(0, walk.depth))}: ${text}.`);
}
