import { REPORT } from '../../schema/brand';
import type { AsymmetricNode, PredicateNode } from '../../schema/node';
import { SchemaError } from '../../schema/schema-error';
import { builtInName, isObject, isPlain, isThenable } from '../../values/kind';
import { showPath } from '../../values/path';
import {
  comesFrom,
  describes,
  failureName,
  holdsSchema,
  isBlind,
  isRegExpMatch,
  isSchemaObject,
  isStoredRow,
  mayBeRow,
  readsData,
} from './answers';
import type { Walk } from './walk';

export function checkPredicate(node: PredicateNode, value: unknown, walk: Walk): boolean {
  const { test } = node;
  let answer: unknown;
  try {
    answer = test(value, walk.place());
  } catch (error) {
    return walk.threw(error, walk.depth, value, node);
  }
  if (!isYes(answer, value, 'predicate', walk)) return walk.unmet('custom', node, value);
  if (isObject(answer) && answer !== value && !isRegExpMatch(answer)) refuseMistakenYes(node, answer, value, walk);
  return true;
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
  if (answer !== value && isSchemaObject(answer)) throw returnedSchema(who, walk);
  if (REPORT in answer) throw misuse(walk, `the ${who} returned a report. Return its .valid, or use conforms(…)`);
  const { success, issues } = answer as { success?: unknown; issues?: unknown };
  if (answer !== value && (success === false || Array.isArray(issues)) && !comesFrom(value, answer)) {
    throw misuse(walk, `the ${who} returned another library's result. Use that library's schema in its place`);
  }
  return true;
}

/** An object that was found or parsed means yes. A literal schema and a failure do not. */
function refuseMistakenYes({ test }: PredicateNode, answer: object, value: unknown, walk: Walk): void {
  // A row that is looked up is the same object each time, and a schema or a result is made anew.
  const isLookedUp = (): boolean => {
    try {
      return test(value, walk.place()) === answer;
    } catch {
      return false;
    }
  };

  const failure = failureName(answer);
  if (failure && !comesFrom(value, answer) && !readsData(test, value, failure)) {
    const isRow = mayBeRow(answer) && (isStoredRow(answer) || isLookedUp());
    if (!isRow)
      throw misuse(walk, `the predicate returned ${failure}, which would count as a pass. Return true or false`);
  }

  const isLiteral =
    isPlain(answer) || Array.isArray(answer) || builtInName(answer) === 'RegExp' || builtInName(answer) === 'Set';
  if (!isLiteral) return;
  if (isBlind(test)) throw returnedSchema('predicate', walk);
  if (holdsSchema(answer) && !comesFrom(value, answer) && (describes(answer, value) || !isLookedUp()))
    throw returnedSchema('predicate', walk);
}

function returnedSchema(who: string, walk: Walk): SchemaError {
  return misuse(walk, `the ${who} returned a schema. Call the function, or write lazy(() => …)`);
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
