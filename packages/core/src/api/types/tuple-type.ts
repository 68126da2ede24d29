import type { MayBeMissing, Side, Tidy, TypeOf } from './type-of';

/** The type of `tuple(items, { rest })`. `Rest` is `never` where there is none. */
export type TupleType<Items extends readonly unknown[], Rest, Of extends Side> = [Rest] extends [never]
  ? Positions<Items, Of>
  : [...Positions<Items, Of>, ...Tidy<TypeOf<Rest, Of>>[]];

type Positions<
  Items extends readonly unknown[],
  Of extends Side,
  Trailing extends unknown[] = [],
> = Items extends readonly [...infer Before, infer Last]
  ? MayBeMissing<TypeOf<Last, Of>> extends true
    ? Positions<Before, Of, [Tidy<TypeOf<Last, Of>>?, ...Trailing]>
    : [...Each<Items, Of>, ...Trailing]
  : [...Each<Items, Of>, ...Trailing];

type Each<Items extends readonly unknown[], Of extends Side> = {
  -readonly [Index in keyof Items]: Tidy<TypeOf<Items[Index], Of>>;
};
