import type { IsAny, Primitive } from './type-of';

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

type Widened<T, Wide = Primitive> = T extends boolean
  ? boolean
  : Wide extends unknown
    ? T extends Wide
      ? Wide
      : never
    : never;
