import { markHelpers } from '../../schema/brand';
import type { Bounds } from '../../schema/node';
import type { Coercion } from '../../values/coercions';
import { makeSchema } from '../make-schema';
import type { Schema } from '../types/schema';
import { refuseSurplus } from './arguments/check-arguments';
import { type DateBounds, readBounds, readDateBounds } from './arguments/limits';

export interface Coerce {
  /**
   * An integer, or one written as text. The bounds see the converted value.
   *
   * @example
   * expect(sanitize('42', coerce.integer({ min: 1 }))).toBe(42);
   */
  integer(bounds?: Bounds): Schema<number | string, number>;
  /**
   * A finite number, or one written as text. The bounds see the converted value.
   *
   * @example
   * expect(sanitize('48.8', coerce.number({ min: -90, max: 90 }))).toBe(48.8);
   */
  number(bounds?: Bounds): Schema<number | string, number>;
  /**
   * A boolean, or one written as text.
   *
   * @example
   * expect(sanitize('false', coerce.boolean())).toBe(false);
   */
  boolean(): Schema<boolean | string, boolean>;
  /**
   * A valid `Date`, or one written as ISO 8601 text. The bounds see the converted value.
   *
   * @example
   * expect(sanitize('1970-01-01T00:00:00Z', coerce.date())).toEqual(new Date(0));
   */
  date(bounds?: DateBounds): Schema<Date | string, Date>;
  /**
   * Seconds since 1970, as a number or as text, which sanitize to a `Date`.
   *
   * @example
   * expect(sanitize('60', coerce.epochSeconds())).toEqual(new Date(60_000));
   */
  epochSeconds(): Schema<Date | number | string, Date>;
  /**
   * A `URL`, or an absolute one written as text.
   *
   * @example
   * expect(sanitize('https://example.com/a', coerce.url()).pathname).toBe('/a');
   */
  url(): Schema<URL | string, URL>;
  /**
   * A `RegExp`, or the source of one.
   *
   * @example
   * expect(sanitize('^a+$', coerce.regexp())).toEqual(/^a+$/);
   */
  regexp(): Schema<RegExp | string, RegExp>;
}

/** The function for one coercion. Only one that is told how to read bounds takes any. */
function coercion<Given, In, Out>(to: Coercion, readGiven?: (given: Given | undefined) => Bounds) {
  const helper = (...given: Given[]): Schema<In, Out> => {
    if (readGiven) refuseSurplus(`coerce.${to}(bounds)`, given.slice(1), 'Write the bounds as { min, max }.');
    else refuseSurplus(`coerce.${to}()`, given);
    return makeSchema({ kind: 'coerce', to, bounds: readGiven?.(given[0]) ?? {} });
  };
  markHelpers(helper);
  // The error for an uncalled helper tells the user to call it by its name.
  return Object.defineProperty(helper, 'name', { value: `coerce.${to}` });
}

/**
 * Schemas that also accept their value as text, and convert it when sanitizing.
 *
 * @example
 * expect(sanitize({ page: '2' }, { page: coerce.integer() })).toEqual({ page: 2 });
 */
export const coerce: Readonly<Coerce> = {
  integer: coercion('integer', (bounds) => readBounds('coerce.integer()', bounds, true)),
  number: coercion('number', (bounds) => readBounds('coerce.number()', bounds, false)),
  boolean: coercion('boolean'),
  date: coercion('date', readDateBounds),
  epochSeconds: coercion('epochSeconds'),
  url: coercion('url'),
  regexp: coercion('regexp'),
};
