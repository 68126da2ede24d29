import { ANYTHING } from '../../schema/build';
import { compile } from '../../schema/compile';
import { SchemaError } from '../../schema/schema-error';
import { isStep } from '../../values/path';
import { show } from '../../values/show';
import { unlikeness } from '../../values/spelling';
import { checkSafely } from '../walk/checker';
import { descend } from '../walk/descend';
import { checkChoice, checkEach, checkKey, checkKeys, checkSize } from './block-checks';
import type { BlockRun, Then } from './block-run';

/** Names that loggers and runners look for on any object. */
const LOOKED_FOR =
  /^(?:then|toJSON|inspect|href|asymmetricMatch|nodeType|nodeName|tagName|hasAttribute|_isMockFunction|[$@~].*)$/;

/**
 * Reading an unknown name from a scope throws `SchemaError`. Otherwise a misspelt check would be a mere mismatch, which
 * passes under `.not`, and a predicate's `value.length` would check nothing.
 */
const NO_OTHER_NAMES: object = new Proxy(Object.create(Object.prototype), {
  get(target: object, name: string | symbol, scope: object): unknown {
    if (typeof name === 'symbol' || name in target || LOOKED_FOR.test(name)) return Reflect.get(target, name, scope);
    const meant = Object.keys(scope).find((known) => unlikeness(known, name) < Infinity);
    const advice = meant
      ? `Did you mean "${meant}"?`
      : 'The value is in r.value. For a predicate, write rule(name, fn).';
    throw new SchemaError(`The scope of a rule block has no ${show(name)}. ${advice}`);
  },
});

/** What a rule block is given. This file reads the arguments, and `block-checks.ts` does the checking. */
export function createScope(run: BlockRun): object {
  const { value, walk } = run;
  const sized = (method: string, minLength: unknown, maxLength: unknown, then: Then): void => {
    const limits = {
      ...(method !== 'maxLength' && { minLength: count(method, minLength) }),
      ...(method !== 'minLength' && { maxLength: count(method, maxLength) }),
    };
    if (Number(minLength) > Number(maxLength))
      throw new SchemaError(`${method}(): ${minLength} is above ${maxLength}.`);
    run.check(method, then, () => checkSize(run, limits, false));
  };
  return {
    __proto__: NO_OTHER_NAMES,
    value,
    name: run.name,
    // A spread here would make each scope eighty times as slow to build.
    path: run.place.path,
    parent: run.place.parent,
    root: run.place.root,
    givenKey: (key: unknown, ...then: Then): void => checkKey(run, 'givenKey', oneKey('givenKey', key), then),
    requiredKey: (key: unknown, ...then: Then): void => checkKey(run, 'requiredKey', oneKey('requiredKey', key), then),
    requiredKeys(keys: unknown, ...then: Then): void {
      const wanted = keyList('requiredKeys', keys);
      run.check('requiredKeys', then, () => checkKeys(run, wanted));
    },
    choiceOf(exactly: unknown, keys: unknown, ...then: Then): void {
      const wanted = count('choiceOf', exactly);
      const among = keyList('choiceOf', keys);
      if (wanted < 1 || wanted >= among.length) {
        throw new SchemaError(
          `choiceOf(): ${wanted} of ${show(among)} leaves no choice. Ask for at least one key and fewer than all, or use requiredKeys.`,
        );
      }
      run.check('choiceOf', then, () => checkChoice(run, wanted, among));
    },
    each: (...then: Then): void => checkEach(run, then),
    isEmpty: (...then: Then): void => run.check('isEmpty', then, () => checkSize(run, { length: 0 }, true)),
    isNotEmpty: (...then: Then): void => run.check('isNotEmpty', then, () => checkSize(run, { minLength: 1 }, true)),
    minLength: (min: unknown, ...then: Then): void => sized('minLength', min, undefined, then),
    maxLength: (max: unknown, ...then: Then): void => sized('maxLength', undefined, max, then),
    lengthBetween: (min: unknown, max: unknown, ...then: Then): void => sized('lengthBetween', min, max, then),
    isA(type: unknown, ...then: Then): void {
      const node = typeof type === 'function' ? compile(type) : ANYTHING;
      if (node.kind !== 'type' && node.kind !== 'instance') {
        throw new SchemaError(
          `isA(): needs a type such as String, or a class, got ${show(type)}. For a schema use conformsTo.`,
        );
      }
      run.check('isA', then, () => checkSafely(node, value, walk));
    },
    conformsTo(schema: unknown, ...then: Then): void {
      const node = compile(schema);
      run.check('conformsTo', then, () => checkSafely(node, value, walk));
    },
    validationError(text: unknown, key?: unknown): void {
      if (typeof text !== 'string' || text.trim() === '') {
        throw new SchemaError(`validationError(): the message must be text, got ${show(text)}.`);
      }
      const path = key === undefined ? [] : [oneKey('validationError', key)];
      run.check('validationError', [], () => {
        descend(walk, value, path, (found) => walk.fail({ is: 'said', code: 'custom', text, node: run.node }, found));
        return false;
      });
    },
  };
}

function count(method: string, value: unknown): number {
  if (Number.isInteger(value) && (value as number) >= 0) return value as number;
  throw new SchemaError(`${method}(): needs a whole number, 0 or more, got ${show(value)}.`);
}

function oneKey(method: string, key: unknown): PropertyKey {
  if (isStep(key)) return key;
  throw new SchemaError(`${method}(): a key must be a string, a number or a symbol, got ${show(key)}.`);
}

function keyList(method: string, keys: unknown): PropertyKey[] {
  if (!Array.isArray(keys) || keys.length === 0 || new Set(keys).size < keys.length) {
    throw new SchemaError(`${method}(): needs an array of one or more different keys, got ${show(keys)}.`);
  }
  return Array.from(keys, (key) => oneKey(method, key));
}
