import type { Wording } from '../../schema/mismatch';
import type { Literal } from './literal';
import type { StandardProps } from './standard';

/**
 * A compiled, immutable schema. `In` is the type that conforms, and `Out` the type that sanitizing gives.
 *
 * @example
 * const id: Schema<number> = integer({ min: 1 });
 * expect({ id: 7 }).toEqual({ id });
 */
export interface Schema<In = unknown, Out = In> {
  /** The Standard Schema and Standard JSON Schema interfaces, for other libraries to call. */
  readonly '~standard': StandardProps<In, Out>;

  /**
   * Whether a value conforms. Test runners call it, which lets a schema stand inside `toEqual` and its kin.
   *
   * @example
   * expect({ id: 7 }).toEqual({ id: integer() });
   */
  asymmetricMatch(value: unknown): boolean;

  /**
   * A schema for which it does not matter how keys are held: as strings, symbols or numbers, in an object or a Map.
   *
   * @example
   * expect(new Map([['id', 7]])).toConformToSchema(schema({ id: Number }).withIndifferentAccess());
   */
  withIndifferentAccess(): Schema<In, Out>;

  /**
   * A schema that words its mismatches with this text, or with what this function makes of each.
   *
   * @example
   * const age = integer({ min: 18 }).withMessage('must be an adult');
   * expect(ratify({ age: 9 }, { age }).messages).toEqual(['/age: must be an adult']);
   */
  withMessage(message: Wording): Schema<In, Out>;

  /**
   * A schema documented for `toJsonSchema`: a title, then a blank line and a description. `false` hides its key.
   *
   * @example
   * expect(toJsonSchema(string().withDoc('Name'))).toMatchObject({ title: 'Name' });
   */
  withDoc(doc: string | false): Schema<In, Out>;

  /**
   * Whether another schema or literal is built the same way. Functions are compared by identity.
   *
   * @example
   * expect(schema({ id: Number }).equals({ id: Number })).toBe(true);
   */
  equals(other: Literal): boolean;

  /**
   * Source text that evaluates to an equal schema.
   *
   * @example
   * expect(integer({ min: 1 }).toString()).toBe('integer({ min: 1 })');
   */
  toString(): string;
}
