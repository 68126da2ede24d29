import { markHelpers } from '../../schema/brand';
import type { Coercion } from '../../schema/node';
import { makeSchema } from '../make-schema';
import type { Schema } from '../types/schema';
import { refuseSurplus } from './arguments/check-arguments';
import { type BoundOptions, type DateBounds, readBounds, readDateBounds } from './arguments/read-bounds';

export interface Coerce {
  /**
   * An integer, or one written as text. The bounds see the converted value.
   *
   * @example
   * expect(sanitize('42', coerce.integer({ min: 1 }))).toBe(42);
   */
  integer(bounds?: BoundOptions): Schema<number | string, number>;
  /**
   * A finite number, or one written as text. The bounds see the converted value.
   *
   * @example
   * expect(sanitize('48.8', coerce.number({ min: -90, max: 90 }))).toBe(48.8);
   */
  number(bounds?: BoundOptions): Schema<number | string, number>;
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

function bounded<In, Out>(
  to: 'integer' | 'number' | 'date',
  given: BoundOptions | DateBounds | undefined,
  surplus: unknown[],
): Schema<In, Out> {
  refuseSurplus(`coerce.${to}(bounds)`, surplus, 'Write the bounds as { min, max }.');
  const bounds =
    to === 'date'
      ? readDateBounds(given as DateBounds)
      : readBounds(`coerce.${to}()`, given as BoundOptions, to === 'integer');
  return makeSchema({ kind: 'coerce', to, bounds });
}

function unbounded<In, Out>(to: Coercion, surplus: unknown[]): Schema<In, Out> {
  refuseSurplus(`coerce.${to}()`, surplus);
  return makeSchema({ kind: 'coerce', to, bounds: {} });
}

/**
 * Schemas that also accept their value as text, and convert it when sanitizing.
 *
 * @example
 * expect(sanitize({ page: '2' }, { page: coerce.integer() })).toEqual({ page: 2 });
 */
export const coerce: Readonly<Coerce> = {
  integer: (bounds, ...surplus: unknown[]) => bounded('integer', bounds, surplus),
  number: (bounds, ...surplus: unknown[]) => bounded('number', bounds, surplus),
  boolean: (...surplus: unknown[]) => unbounded('boolean', surplus),
  date: (bounds, ...surplus: unknown[]) => bounded('date', bounds, surplus),
  epochSeconds: (...surplus: unknown[]) => unbounded('epochSeconds', surplus),
  url: (...surplus: unknown[]) => unbounded('url', surplus),
  regexp: (...surplus: unknown[]) => unbounded('regexp', surplus),
};

markHelpers(...Object.values(coerce));
// The error for an uncalled helper tells the user to call it by its name.
for (const [name, helper] of Object.entries(coerce)) Object.defineProperty(helper, 'name', { value: `coerce.${name}` });
