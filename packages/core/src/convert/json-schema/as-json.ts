import { isPlain } from '../../values/kind';

function refuseNonJson(this: Record<string, unknown>, key: string): unknown {
  const value = this[key];
  const isScalar = value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (isScalar || Array.isArray(value) || isPlain(value)) return value;
  throw new TypeError('not JSON');
}

/** A copy of the value, or `undefined` if JSON cannot hold it as it is. */
export function asJson(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value, refuseNonJson));
  } catch {
    return undefined;
  }
}
