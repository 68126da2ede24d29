import type { Schema } from './schema';
import type { IsAny, MayBeMissing, Primitive, Side, Tidy, TypeOf } from './type-of';

/** The type of the values that match an example, in which the primitives of type `Free` may have any value. */
export type ExampleType<T, Free> =
  IsAny<T> extends true
    ? unknown
    : T extends Primitive | undefined
      ? T extends Free
        ? Widened<T>
        : T
      : T extends readonly unknown[] | Record<string, unknown>
        ? { -readonly [Key in keyof T]: ExampleType<T[Key], Free> }
        : T;

type Keys = 'open' | 'closed';

/** What `equal` and `subset` give. Sanitizing drops the keys that the data does not name. */
export type DataSchema<T, Free, Others extends Keys> = Schema<
  DataType<T, Free, Others, 'input'>,
  DataType<T, Free, 'closed', 'output'>
>;

type Hole =
  | { readonly '~standard': unknown }
  | { asymmetricMatch(value: never): unknown }
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | BigIntConstructor
  | ArrayConstructor
  | ObjectConstructor
  | DateConstructor;

/** As `ExampleType`, for data with holes. `TypeOf` knows the instances that are other libraries' schemas. */
type DataType<T, Free, Others extends Keys, Of extends Side> = unknown extends T
  ? unknown
  : T extends Primitive | undefined
    ? ExampleType<T, Free>
    : T extends Hole
      ? TypeOf<T, Of>
      : T extends readonly unknown[]
        ? { -readonly [Index in keyof T]: Tidy<DataType<T[Index], Free, Others, Of>> }
        : T extends Record<string, unknown>
          ? DataShape<{ -readonly [Key in keyof T]: DataType<T[Key], Free, Others, Of> }, Others>
          : T extends RegExp
            ? string | RegExp
            : T extends CallableFunction | NewableFunction | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
              ? T
              : TypeOf<T, Of>;

/** A key that may hold `undefined` may be missing. */
type DataShape<Shape, Others extends Keys> = Partial<Shape> & {
  [Key in keyof Shape as MayBeMissing<Shape[Key]> extends true ? never : Key]: unknown;
} & (Others extends 'open' ? Record<string, unknown> : unknown) extends infer Mask
  ? { [Key in keyof Mask]: Key extends keyof Shape ? Tidy<Shape[Key]> : unknown }
  : never;

type Widened<T, Wide = Primitive> = T extends boolean
  ? boolean
  : Wide extends unknown
    ? T extends Wide
      ? Wide
      : never
    : never;
