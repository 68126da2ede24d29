import { exampleNode } from '../../schema/example';
import { type Demand, FLAG, readOptions } from '../../schema/read-options';
import { SchemaError } from '../../schema/schema-error';
import { isPlain } from '../../values/kind';
import { enumerableKeys } from '../../values/property';
import { makeSchema } from '../make-schema';
import type { DataSchema, ExampleType } from '../types/example-type';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Primitive } from '../types/type-of';
import { refuseSurplus } from './arguments/check-arguments';

export interface EqualOptions {
  /** A number passes within `abs(expected) * floatTolerance + Number.EPSILON`. */
  readonly floatTolerance?: number | undefined;
  /** Whether keys must come in the same order. */
  readonly strictKeyOrder?: boolean | undefined;
}

export type LikeOptions = Pick<EqualOptions, 'strictKeyOrder'>;

const OPTIONS: Record<keyof EqualOptions, Demand> = {
  floatTolerance: ['a finite number, 0 or more', (value) => Number.isFinite(value) && (value as number) >= 0],
  strictKeyOrder: FLAG,
};

/**
 * A value deeply equal to this data, with arrays compared by position. A schema, a regexp or a type such as `String`
 * in the data judges that part.
 *
 * @example
 * expect({ id: 7, tags: ['a', 'b'] }).toConformToSchema(equal({ id: Number, tags: ['a', 'b'] }));
 */
export function equal<const T>(
  data: T,
  options?: EqualOptions & { readonly floatTolerance?: undefined },
): DataSchema<T, never, 'closed'>;
/**
 * A value deeply equal to this data, but for numbers, which may be off by a relative tolerance.
 *
 * @example
 * expect([0.1 + 0.2, 100.5]).toConformToSchema(equal([0.3, 100], { floatTolerance: 0.01 }));
 */
export function equal<const T>(data: T, options: EqualOptions): DataSchema<T, number, 'closed'>;
export function equal(data: unknown, options?: EqualOptions, ...surplus: unknown[]): Schema {
  return readExample('equal', data, options, surplus);
}

/**
 * As `equal`, but objects at every depth may have other keys. A key whose data is `undefined` must be missing.
 *
 * @example
 * expect({ id: 7, note: 'Saved', tags: ['a'] }).toConformToSchema(subset({ note: /Saved/, password: undefined }));
 */
export function subset<const T>(
  data: T,
  options?: EqualOptions & { readonly floatTolerance?: undefined },
): DataSchema<T, never, 'open'>;
/**
 * As `equal` with a tolerance, but objects at every depth may have other keys.
 *
 * @example
 * expect({ id: 7, total: 0.1 + 0.2 }).toConformToSchema(subset({ total: 0.3 }, { floatTolerance: 0.01 }));
 */
export function subset<const T>(data: T, options: EqualOptions): DataSchema<T, number, 'open'>;
export function subset(data: unknown, options?: EqualOptions, ...surplus: unknown[]): Schema {
  refuseEmptyObject('subset()', data);
  return readExample('subset', data, options, surplus);
}

/**
 * An array with an item of its own that has each argument as a `subset`, in any order and among any others.
 *
 * @example
 * expect([{ id: 7, name: 'Ada' }, { id: 8, name: 'Grace' }]).toConformToSchema(contains({ id: 8 }));
 */
export function contains(...items: readonly Literal[]): Schema<unknown[]> {
  if (items.length === 0) throw new SchemaError('contains() needs at least one item. For any array, write Array.');
  const lacking = items.indexOf(undefined as never);
  if (lacking >= 0)
    throw new SchemaError(`contains(): argument ${lacking + 1} is undefined. Check for a mistyped name.`);
  for (const item of items) refuseEmptyObject('contains()', item);
  return makeSchema(exampleNode('contains', items, {}));
}

/**
 * A value with the keys, array lengths and types of an example, whatever its values.
 *
 * @example
 * expect({ id: 8, tags: ['x'] }).toConformToSchema(like({ id: 1, tags: ['a'] }));
 */
export function like<const T>(example: T, options?: LikeOptions): Schema<ExampleType<T, Primitive>>;
export function like(example: unknown, options?: LikeOptions, ...surplus: unknown[]): Schema {
  return readExample('like', example, options, surplus);
}

function readExample(
  helper: 'equal' | 'subset' | 'like',
  data: unknown,
  given: EqualOptions | undefined,
  surplus: unknown[],
): Schema {
  const name = helper === 'like' ? 'example' : 'value';
  refuseSurplus(`${helper}(${name}, options)`, surplus);
  if (data === undefined) {
    throw new SchemaError(
      `${helper}(): the ${name} is undefined. Check for a mistyped name, or write absent for a missing key.`,
    );
  }
  const demands = helper === 'like' ? ({ strictKeyOrder: FLAG } as typeof OPTIONS) : OPTIONS;
  const options = readOptions(`${helper}()`, given, demands);
  if (options.strictKeyOrder === false) delete options.strictKeyOrder;
  return makeSchema(exampleNode(helper, data, options));
}

function refuseEmptyObject(owner: string, data: unknown): void {
  if (!isPlain(data) || enumerableKeys(data).length > 0) return;
  throw new SchemaError(
    `${owner}: every object has {} as a subset. For an empty one write equal({}), and for any, Object.`,
  );
}
