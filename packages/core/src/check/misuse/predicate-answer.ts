import { REPORT } from '../../schema/brand';
import type { PredicateNode } from '../../schema/node';
import type { SchemaError } from '../../schema/schema-error';
import { builtInName, isObject, isPlain } from '../../values/kind';
import type { Walk } from '../walk/walk';
import { comesFrom, isRegExpMatch } from './comes-from';
import { failureName, isStoredRow, mayBeRow } from './looks-like-failure';
import { describes, holdsSchema, isSchemaObject } from './looks-like-schema';
import { misuse, refusePromise } from './misuse';
import { ignoresArguments, readsData } from './source-text';

// Every object is truthy, so a predicate that returns one by mistake would pass every value.

/** Whether an answer is truthy. Throws for one that is certainly no verdict, such as a promise or a schema. */
export function isYes(answer: unknown, value: unknown, who: string, walk: Walk): boolean {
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

/** Throws if a truthy answer looks like a failure or a literal schema. An object that was found or parsed means yes. */
export function refuseMistakenYes({ test }: PredicateNode, answer: object, value: unknown, walk: Walk): void {
  if (answer === value || isRegExpMatch(answer)) return;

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
  if (ignoresArguments(test)) throw returnedSchema('predicate', walk);
  if (holdsSchema(answer) && !comesFrom(value, answer) && (describes(answer, value) || !isLookedUp()))
    throw returnedSchema('predicate', walk);
}

function returnedSchema(who: string, walk: Walk): SchemaError {
  return misuse(walk, `the ${who} returned a schema. Call the function, or write lazy(() => …)`);
}
