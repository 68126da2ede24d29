import type { CheckOptions } from '../../check/blocks/block-run';
import type { Path } from '../../values/path';
import type { Literal, LiteralData, Unchecked } from './literal';
import type { Infer } from './type-of';

/**
 * A rule block: a function that makes checks on a scope and returns nothing.
 *
 * @example
 * const hasId: Block = (r) => {
 *   r.requiredKey('id', Number);
 * };
 * expect(ratify({ id: 7, name: 'Ada' }, hasId).valid).toBe(true);
 */
export type Block<T = Unchecked, Root = Unchecked> = (scope: Scope<T, Root>) => void;

/** A bare function is a block here, so the predicates of `Literal` are left out. */
export type BlockOrSchema<T, Root = T> = Block<T, Root> | LiteralData;

/** What each check takes after its own arguments. */
type Then<T, Root> = [block?: BlockOrSchema<T, Root>, options?: CheckOptions];

type Readable<T> = unknown extends T ? Unchecked : T;

/** An editor offers the known keys, and any other is allowed: checking for it may be the point. */
type KeyOf<T> = (T extends unknown ? keyof T : never) | (string & {}) | number | symbol;

type Known<T> = [T] extends [never] ? unknown : T;

type Child<T, Key> = unknown extends T
  ? unknown
  : Known<
      T extends ReadonlyMap<unknown, infer Value>
        ? Exclude<Value, undefined>
        : Key extends keyof T
          ? Exclude<T[Key], undefined>
          : never
    >;

type ChildOfAny<T, Key> = Known<T extends unknown ? (Key extends KeysHeld<T> ? Child<T, Key> : never) : never>;

type KeysHeld<T> = T extends ReadonlyMap<unknown, unknown> ? unknown : keyof T;

type Item<T> = Known<
  T extends ReadonlyMap<unknown, infer Value>
    ? Value
    : T extends Iterable<infer Member>
      ? Member
      : T extends object
        ? T[keyof T]
        : never
>;

/** `Object` says nothing of the keys, so it leaves them as readable as they were. */
type Narrowed<T, S> = S extends ObjectConstructor
  ? unknown extends T
    ? T
    : T & object
  : unknown extends T
    ? Infer<S>
    : T & Infer<S>;

/**
 * What a rule block is given: a value, where it stands, and checks to make on it. Each check takes a block or a schema,
 * run only if the check passed, and then options. A value of unknown type can be read without casts.
 *
 * @example
 * const inStock = (r: Scope<{ qty: number }>) => {
 *   if (r.value.qty < 1) r.validationError('is out of stock', 'qty');
 * };
 * expect(ratify({ qty: 0 }, inStock).messages).toEqual(['/qty: is out of stock']);
 */
export interface Scope<T = Unchecked, Root = Unchecked> {
  /** The value that the checks look at. */
  readonly value: Readable<T>;
  /** The `name` option of the check that opened this scope, or else its key. */
  readonly name: string;
  /** The keys and indexes that lead from the root to the value. */
  readonly path: Path;
  /** The object or array that holds the value. */
  readonly parent: Unchecked;
  /** The whole value being checked. */
  readonly root: Readable<Root>;

  /** Runs the block on the key's value if the key is present. */
  givenKey<Key extends KeyOf<T>>(key: Key, ...then: Then<ChildOfAny<T, Key>, Root>): void;
  /** Checks that the key is present, then runs the block on its value. */
  requiredKey<Key extends KeyOf<T>>(key: Key, ...then: Then<ChildOfAny<T, Key>, Root>): void;
  /** Checks that all these keys are present. */
  requiredKeys(keys: readonly KeyOf<T>[], ...then: Then<T, Root>): void;
  /** Checks that exactly `count` of these keys are present. */
  choiceOf(count: number, keys: readonly KeyOf<T>[], ...then: Then<T, Root>): void;
  /** Runs the block on each item. */
  each(...then: Then<Item<T>, Root>): void;
  /** Checks that the value has no items, keys or characters. */
  isEmpty(...then: Then<T, Root>): void;
  /** Checks that the value has an item, a key or a character. */
  isNotEmpty(...then: Then<T, Root>): void;
  /** Checks that the length is at least `min`. */
  minLength(min: number, ...then: Then<T, Root>): void;
  /** Checks that the length is at most `max`. */
  maxLength(max: number, ...then: Then<T, Root>): void;
  /** Checks that the length is from `min` to `max`, both included. */
  lengthBetween(min: number, max: number, ...then: Then<T, Root>): void;
  /** Checks the value against a type such as `String`, or a class. */
  isA<Type extends { readonly prototype: unknown }>(type: Type, ...then: Then<Narrowed<T, Type>, Root>): void;
  /** Checks the value against a schema. */
  conformsTo<const S extends Literal>(schema: S, ...then: Then<Narrowed<T, S>, Root>): void;
  /** Reports a mismatch in your own words, at the value or at one of its keys. */
  validationError(message: string, key?: KeyOf<T>): void;
}
