import { exampleNode } from '../../../schema/example';
import type { ExampleNode } from '../../../schema/node';
import { SchemaError } from '../../../schema/schema-error';
import { isPlain } from '../../../values/kind';
import { enumerableKeys } from '../../../values/property';
import { refuseSurplus } from './check-arguments';
import { type Demand, FLAG, readOptions } from './read-options';

export interface EqualOptions {
  /** A number passes within `abs(expected) * floatTolerance + Number.EPSILON`. */
  readonly floatTolerance?: number | undefined;
  /** Whether keys must come in the same order. */
  readonly strictKeyOrder?: boolean | undefined;
}

const OPTIONS: Record<keyof EqualOptions, Demand> = {
  floatTolerance: ['a finite number, 0 or more', (value) => Number.isFinite(value) && (value as number) >= 0],
  strictKeyOrder: FLAG,
};

/** The arguments of `equal` and `subset`. */
export function readExpectedData(
  helper: 'equal' | 'subset',
  data: unknown,
  options: EqualOptions | undefined,
  surplus: readonly unknown[],
): ExampleNode {
  refuseSurplus(`${helper}(value, options)`, surplus);
  if (data === undefined) {
    throw new SchemaError(
      `${helper}(): the value is undefined. Check for a mistyped name, or write absent for a missing key.`,
    );
  }
  const settings = readOptions(`${helper}()`, options, OPTIONS);
  if (settings.strictKeyOrder === false) delete settings.strictKeyOrder;
  return exampleNode(helper, data, settings);
}

export function refuseEmptyObject(owner: string, data: unknown): void {
  if (!isPlain(data) || enumerableKeys(data).length > 0) return;
  throw new SchemaError(
    `${owner}: every object has {} as a subset. For an empty one write equal({}), and for any, Object.`,
  );
}
