import type { MayBeMissing, Side, Tidy, TypeOf } from './type-of';

/** Works from the end, as only trailing items can be left out. */
export type TupleType<
  Items extends readonly unknown[],
  Of extends Side,
  Trailing extends unknown[] = [],
> = Items extends readonly [...infer Before, infer Last]
  ? MayBeMissing<TypeOf<Last, Of>> extends true
    ? TupleType<Before, Of, [Tidy<TypeOf<Last, Of>>?, ...Trailing]>
    : [...Each<Items, Of>, ...Trailing]
  : [...Each<Items, Of>, ...Trailing];

type Each<Items extends readonly unknown[], Of extends Side> = {
  -readonly [Index in keyof Items]: Tidy<TypeOf<Items[Index], Of>>;
};
