/** Identity of types, which tells `any` from everything else at any depth, and `readonly` from mutable. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type Demand<Actual, Expected> = Same<Actual, Expected> extends true ? [] : [wrong: { actual: Actual }];

export declare function typeOf<Actual>(value: Actual): { is<Expected>(...wrong: Demand<Actual, Expected>): void };

export declare function of<Type>(): Type;
