/** `===`, except that `NaN` equals itself. */
export function samePrimitive(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

export function isNear(actual: number, expected: number, tolerance: number): boolean {
  if (!Number.isFinite(actual) || !Number.isFinite(expected)) return samePrimitive(actual, expected);
  return Math.abs(actual - expected) <= Math.abs(expected) * tolerance + Number.EPSILON;
}

/** Divides the decimals that the numbers print as, so that 0.3 is a multiple of 0.1 and 0.30001 is not. */
export function isMultiple(value: number | bigint, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return (value as number) % step === 0;
  const [valueDigits, valueExponent] = typeof value === 'bigint' ? [value, 0] : toDecimal(value);
  const [stepDigits, stepExponent] = toDecimal(step);
  const least = Math.min(valueExponent, stepExponent);
  return (
    (valueDigits * 10n ** BigInt(valueExponent - least)) % (stepDigits * 10n ** BigInt(stepExponent - least)) === 0n
  );
}

/** The integer that a whole number prints as. Past 2^53 that is not always the one that it holds. */
export function printedInteger(value: number): bigint {
  const [digits, exponent] = toDecimal(value);
  return digits * 10n ** BigInt(exponent);
}

function toDecimal(value: number): [digits: bigint, exponent: number] {
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}
