import type { Literal, Unchecked } from './literal';

/**
 * The type of the values that conform to a schema or a literal.
 *
 * @example
 * const user = schema({ id: Number, role: ['admin', 'guest'], tags: optional([String]) });
 * const ada: Infer<typeof user> = { id: 1, role: 'admin' };
 * expect(ada).toConformToSchema(user);
 */
export type Infer<S> = TypeOf<S, 'input'>;

/**
 * The type that sanitizing with a schema or a literal gives.
 *
 * @example
 * const query = schema({ page: optional(coerce.integer(), { default: 1 }) });
 * const clean: Sanitized<typeof query> = sanitize({ page: '2' }, query);
 * expect(clean.page + 1).toBe(3);
 */
export type Sanitized<S> = TypeOf<S, 'output'>;

export type Side = 'input' | 'output';

export type Primitive = string | number | boolean | bigint | symbol | null;

export type IsAny<T> = 0 extends 1 & T ? true : false;

/** Whether `undefined` is a member of a union. `unknown` has no members, which keeps the key of `anything` required. */
export type MayBeMissing<T> = true extends (T extends undefined ? true : never) ? true : false;

/**
 * `T | undefined`, but with `unknown` spelt as a union so that the `undefined` is not swallowed. The condition is
 * outermost because editors show a conditional type's result, and a union by the name of its alias.
 */
export type OrMissing<T> = unknown extends T ? NonNullable<unknown> | null | undefined : T | undefined;

export type Present<T> = unknown extends T ? unknown : Exclude<T, undefined>;

export type Tidy<T> = unknown extends T ? unknown : T;

/** The type that a schema takes or gives. The first case catches `any`, `unknown` and `Literal` itself. */
export type TypeOf<S, Of extends Side> = Literal extends S
  ? unknown
  : S extends Primitive
    ? S
    : S extends { readonly '~standard': infer Props }
      ? StandardType<Props, Of>
      : S extends CallableFunction | NewableFunction
        ? FunctionType<S>
        : S extends readonly unknown[]
          ? ListType<S, Of>
          : S extends undefined
            ? never
            : ObjectType<S, Of>;

type StandardType<Props, Of extends Side> = Props extends { readonly types?: infer Types }
  ? NonNullable<Types> extends Record<Of, infer T>
    ? NotAny<T>
    : unknown
  : unknown;

type NotAny<T> =
  IsAny<T> extends true ? unknown : T extends unknown[] ? (IsAny<T[number]> extends true ? unknown[] : T) : T;

type BuiltIn =
  | [StringConstructor, string]
  | [NumberConstructor, number]
  | [BooleanConstructor, boolean]
  | [BigIntConstructor, bigint]
  | [SymbolConstructor, symbol]
  | [FunctionConstructor, (...args: unknown[]) => unknown]
  | [ObjectConstructor, Record<string, unknown>]
  | [ArrayConstructor, unknown[]];

type BuiltInType<S, Row = BuiltIn> = Row extends [infer Maker, infer T] ? (S extends Maker ? T : never) : never;

type FunctionType<S> = S extends BuiltIn[0]
  ? BuiltInType<S>
  : S extends abstract new (
        ...args: never
      ) => infer Instance
    ? NotAny<Instance>
    : S extends (value: Unchecked, ...rest: never[]) => value is infer Guarded
      ? NotAny<Guarded>
      : S extends { readonly prototype: infer PrivatelyMade }
        ? NotAny<PrivatelyMade>
        : unknown;

type ListType<S extends readonly unknown[], Of extends Side> = S extends readonly []
  ? []
  : S extends readonly [infer Item]
    ? Tidy<TypeOf<Item, Of>>[]
    : number extends S['length']
      ? WidenedListType<S[number], Of>
      : TypeOf<S[number], Of>;

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** A list kept in a variable without `as const` has lost its length, so its members must tell `[s]` from `[a, b]`. */
type WidenedListType<Member, Of extends Side> = [Member] extends [never]
  ? []
  : IsAny<Member> extends true
    ? unknown
    : [Member] extends [Primitive]
      ? Member
      : true extends IsUnion<Member>
        ? TypeOf<Member, Of>
        : [Member] extends [RegExp]
          ? string | string[]
          : Tidy<TypeOf<Member, Of>>[];

/** Only the type of an object literal fits an index signature, which tells a shape from an instance. */
type ObjectType<S, Of extends Side> = S extends RegExp
  ? string
  : S extends { asymmetricMatch(value: never): unknown }
    ? unknown
    : S extends ReadonlyMap<infer Key, infer Value>
      ? Map<NotAny<Key>, TypeOf<Value, Of>>
      : S extends ReadonlySet<infer Member>
        ? NotAny<Member>
        : S extends Record<string, unknown>
          ? ShapeType<S, Of>
          : InstanceSchemaType<S, Of>;

/** The schemas of superstruct, io-ts, compiled TypeBox and sinon. Any other instance stands for itself. */
type InstanceSchemaType<S, Of extends Side> = S extends { readonly TYPE: infer T; refiner: unknown }
  ? NotAny<T>
  : S extends { readonly _A: infer Decoded; readonly _O: infer Encoded }
    ? NotAny<Of extends 'input' ? Encoded : Decoded>
    : S extends { Check(value: unknown): value is infer T; Errors: unknown }
      ? NotAny<T>
      : S extends { test: unknown; and: unknown; or: unknown }
        ? unknown
        : S;

/** Mapping over an intersection of masks gives one flat object type, with the keys in the order written. */
type ShapeType<S, Of extends Side> =
  KeyMask<S, Of> extends infer Mask ? { [Key in keyof Mask]: Tidy<TypeOf<S[Key & keyof S], Of>> } : never;

type KeyMask<S, Of extends Side> = { -readonly [Key in keyof S as Declared<S, Key>]?: unknown } & {
  -readonly [Key in keyof S as MayBeMissing<TypeOf<S[Key], Of>> extends true ? never : Declared<S, Key>]: unknown;
};

/** In a widened list of shapes, TypeScript gives each the keys of the others, as `key?: undefined`. */
type Declared<S, Key extends keyof S> = IsAny<S[Key]> extends true ? Key : S[Key] extends undefined ? never : Key;

/** The type that any one of these schemas takes or gives. */
export type Either<Members extends readonly unknown[], Of extends Side> = {
  [Index in keyof Members]: TypeOf<Members[Index], Of>;
}[number];
