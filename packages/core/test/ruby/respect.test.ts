import {
  array,
  coerce,
  conforms,
  integer,
  object,
  optional,
  ratify,
  sanitizeInPlace,
  schema,
  string,
  toJsonSchema,
  transform,
  tuple,
} from '@ratify/core';
import { expect, test } from 'vitest';

const guest = { name: String, age: integer({ greaterThan: 18 }), email: string({ format: 'email' }) };

test('typed properties, bounds and formats', () => {
  expect(conforms({ name: 'Ada', age: 19, email: 'ada@example.com' }, guest)).toBe(true);
  expect(ratify({ name: 'Ada', age: 18, email: 'ada' }, guest).messages).toMatchInlineSnapshot(`
    [
      "/age: expected an integer greater than 18, got 18",
      "/email: expected a string in "email" format, got "ada"",
    ]
  `);
});

test('tuples, unique items and pattern keys', () => {
  const room = object(
    { size: tuple([Number, Number]), beds: array(String, { unique: true }) },
    { patterns: [[/^has[A-Z]/, Boolean]] },
  );
  expect(conforms({ size: [3, 4], beds: ['king'], hasView: true }, room)).toBe(true);
  expect(ratify({ size: [3], beds: ['cot', 'cot'], hasView: 'yes' }, room).messages).toMatchInlineSnapshot(`
    [
      "/size: expected 2 items, got 1: [3]",
      "/beds/1: duplicate of item 0, holding "cot"",
      "/hasView: expected Boolean, got "yes"",
    ]
  `);
});

test('a macro is a function, and merging is a spread', () => {
  const reference = (name) => ({ [`${name}Id`]: integer({ greaterThan: 0 }) });
  const booking = schema({ ...reference('room'), ...reference('guest') });
  expect(booking.equals({ guestId: integer({ greaterThan: 0 }), roomId: integer({ greaterThan: 0 }) })).toBe(true);
  expect(booking.equals(reference('room'))).toBe(false);
  expect(ratify({ roomId: 0, guestId: 1 }, booking).messages).toMatchInlineSnapshot(`
    [
      "/roomId: expected an integer greater than 0, got 0",
    ]
  `);
});

test('docs go into draft 03', () => {
  const documented = { age: guest.age.withDoc('Age\n\nIn whole years.'), secret: optional(String).withDoc(false) };
  expect(toJsonSchema(documented, { target: 'draft-03' }).properties).toEqual({
    age: {
      title: 'Age',
      description: 'In whole years.',
      type: 'integer',
      required: true,
      minimum: 18,
      exclusiveMinimum: true,
    },
  });
});

test('sanitizing gives real objects', () => {
  class Stay {
    constructor(from, nights) {
      Object.assign(this, { from, nights });
    }
  }
  const stay = transform(
    { from: coerce.date(), nights: coerce.integer() },
    ({ from, nights }) => new Stay(from, nights),
  );
  const booking = { site: 'https://example.com/', stay: { from: '2030-05-01', nights: '2' } };
  sanitizeInPlace(booking, { site: coerce.url(), stay });
  expect(booking).toStrictEqual({ site: new URL('https://example.com/'), stay: new Stay(new Date('2030-05-01'), 2) });
});
