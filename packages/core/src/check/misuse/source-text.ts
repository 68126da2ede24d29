import { isNative, isObject } from '../../values/kind';
import { failureName } from './looks-like-failure';

// These guesses read a function's source, which a minifier or a compiler may change. They stay because users' tests
// rely on them. Do not add to them or change them.

type AnyFunction = (...given: never[]) => unknown;

const sourceOf = (fn: AnyFunction): string => Function.prototype.toString.call(fn);

/** Source that ends in nothing but a look-up, such as `rows.find(…)`, `byId.get(id)` or `CODES[code]`. */
const LOOKUP =
  /(?:=>|return)\s*[\w$.?]+(?:\.(?:find|findLast|get|shift|pop)\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|\[[a-z_$][\w$.]*\])[\s;}]*$/i;

/** Whether the function's source shows that its answer was looked up or parsed, whatever that answer looks like. */
export function readsData(fn: AnyFunction, value: unknown, failure: string): boolean {
  const source = sourceOf(fn);
  // As in `if (isFine) return true; return ERRORS[code]`, where what is looked up is the failure.
  if (source.split(/\breturn\b/).length > 2) return false;
  if (LOOKUP.test(source) || /(?:=>|return)\s*JSON\.parse\(/.test(source)) return true;
  // A parser may trim text and fill in defaults, so its answer need not repeat the value.
  return source.includes('.parse(') && isObject(value) && failureName(value) === failure;
}

/** Whether a function cannot read its arguments. `length` alone does not tell: a spy or a wrapper reads them with 0. */
export function ignoresArguments(fn: AnyFunction): boolean {
  if (fn.length > 0 || isNative(fn)) return false;
  const source = sourceOf(fn);
  return /^[^(]*\(\s*\)/.test(source) && !/\barguments\b/.test(source);
}

const GUARDED_CHECK =
  /(?:&&|\|\||\?\?)\s*\(?(?:[\w$]+\.)?(?:givenKey|requiredKeys?|choiceOf|each|is(?:A|Empty|NotEmpty)|m(?:in|ax)Length|lengthBetween|conformsTo)\(|\bvalidationError\(/;

/**
 * Whether a block words its own faults, or is like `r.value.match(/a/) && r.requiredKey(…)`. What such a block returns
 * is only the condition that skipped its check, and not a verdict.
 */
export function guardsItsChecks(block: AnyFunction): boolean {
  return GUARDED_CHECK.test(sourceOf(block));
}

/** Whether the `null` that a block returned came from a regexp that did not match. */
export function returnsMatch(block: AnyFunction): boolean {
  const source = sourceOf(block);
  return /\.(?:match|exec)\(/.test(source) && !/\bnull\b|&&/.test(source);
}
