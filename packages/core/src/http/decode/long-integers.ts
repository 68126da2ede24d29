import { isRounded } from '../../values/as-sent';
import { unlessThrown } from '../../values/unless-thrown';

/** Sixteen digits where a value may start. With the first ones written out, V8 skips through other text in strides. */
const MAY_HAVE_ONE = /(?:^|[:,[\s-])\d\d\d\d\d\d\d\d{9}/;

/** An escape, a quote or a number. A pattern for a whole string could overflow the stack on a long one. */
const TOKEN = /\\.|"|-?\d[\d.eE+-]*/g;

/**
 * The value of some JSON, with a string of digits for each integer that parsing would round. `undefined` if there is
 * none. Node 20 does not show a reviver the source of a number, so the integers are put in quotes beforehand.
 */
export function readLongIntegers(json: string): unknown {
  if (!MAY_HAVE_ONE.test(json)) return undefined;
  let isInString = false;
  const quoted = json.replace(TOKEN, (token) => {
    if (token === '"') isInString = !isInString;
    const digits = isInString ? undefined : /^(-?\d{16,})(?:\.0+)?$/.exec(token)?.[1];
    return digits && isRounded(Number(digits)) ? `"${digits}"` : token;
  });
  // Plain data may give any text beside its value.
  return quoted === json ? undefined : unlessThrown(() => JSON.parse(quoted));
}
