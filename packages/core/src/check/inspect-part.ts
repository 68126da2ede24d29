import { SchemaError } from '../schema/schema-error';
import { isObject } from '../values/kind';
import { LimitError } from '../values/limit';
import { isStep } from '../values/path';
import { show } from '../values/show';
import type { Fault } from './faults/problem';
import { asRepeat, type Inspection, inspect } from './inspect';

/** Narrows an inspection to the faults that bear on one part of the value. */
export function inspectPart(inspection: Inspection, path: readonly PropertyKey[]): Inspection {
  const isPointer = path.length === 1 && inspection.part.length === 0 && String(path[0]).startsWith('/');
  // `at('/items/0')` is refused. It would be read as one key that is not there, and so give a valid report.
  const odd = isPointer && !namesKey(inspection, path[0]) ? 0 : path.findIndex((key) => !isStep(key));
  if (odd >= 0)
    throw new SchemaError(`at(): each step must be a key or an index, as in at('items', 0), got ${show(path[odd])}.`);

  const part = [...inspection.part, ...path];
  return { ...inspection, part, faults: inspection.faults.within(part, () => findAgain(inspection)) };
}

function findAgain({ node, value, options, occasion, faults: { total } }: Inspection): readonly Fault[] {
  const again = inspect(node, value, { ...options, maxMismatches: total }, asRepeat(occasion)).faults;
  if (again.total === total) return again.kept;
  throw new LimitError(
    'at(): the value has changed, and the mismatches that were not kept go past the limit of 250,000. Raise maxMismatches to keep more',
  );
}

function namesKey({ value, faults }: Inspection, key: PropertyKey): boolean {
  return (isObject(value) && key in value) || faults.kept.some(({ path }) => path[0] === key);
}
