/** The fields of an object that the walk still has to check, one bit for each. 0 means that the object conforms. */
export type FieldMask = number;

/** The fields from this index on share one bit. */
const LAST_BIT = 28;
/** Set when a field may be missing, or be held other than as an own enumerable key. */
export const ANY_ABSENT = 1 << 29;
/** For a value that is no ordinary object, or has keys that the schema does not declare. */
export const EVERYTHING: FieldMask = -1;

export function bitFor(index: number): FieldMask {
  return 1 << Math.min(index, LAST_BIT);
}

/** The first field to check from this index on, or `count` if there is none. */
export function nextField(toCheck: FieldMask, from: number, count: number): number {
  const rest = (toCheck & (ANY_ABSENT - 1)) >> Math.min(from, LAST_BIT);
  return rest === 0 ? count : from + 31 - Math.clz32(rest & -rest);
}
