import { conforms, equal, like, ratify, SchemaError } from '@ratify/core';
import { expect, test } from 'vitest';

const reading = { station: 'Oslo', temperatures: [-10, 2.5] };

test('without values', () => {
  expect(conforms({ station: 'Rome', temperatures: [20, 31] }, like(reading))).toBe(true);
  expect(ratify({ station: 7, temperatures: [20] }, like(reading)).messages).toMatchInlineSnapshot(`
    [
      "/station: expected String, got 7",
      "/temperatures: expected 2 items, got 1: [20]",
    ]
  `);
});

test('with values', () => {
  expect(conforms(structuredClone(reading), equal(reading))).toBe(true);
  expect(ratify({ station: 'Oslo', temperatures: [-10, 2.6] }, equal(reading)).messages).toMatchInlineSnapshot(`
    [
      "/temperatures/1: expected 2.5, got 2.6",
    ]
  `);
});

test('key order', () => {
  const swapped = { temperatures: [-10, 2.5], station: 'Oslo' };
  expect(conforms(swapped, equal(reading))).toBe(true);
  expect(ratify(swapped, like(reading, { strictKeyOrder: true })).messages).toMatchInlineSnapshot(`
    [
      "(root): expected key "station" before "temperatures"",
    ]
  `);
});

test('float tolerance, for negative numbers too', () => {
  const roughly = equal(reading, { floatTolerance: 0.1 });
  expect(conforms({ station: 'Oslo', temperatures: [-10.9, 2.6] }, roughly)).toBe(true);
  expect(ratify({ station: 'Oslo', temperatures: [-11.1, 2.6] }, roughly).messages).toMatchInlineSnapshot(`
    [
      "/temperatures/0: expected -10 within a relative tolerance of 0.1, got -11.1",
    ]
  `);
  expect(() => equal(reading, { floatTolerance: -1 })).toThrow(SchemaError);
});

test('indifferent access refuses a key held twice', () => {
  const oslo = equal({ station: 'Oslo' }).withIndifferentAccess();
  expect(conforms({ [Symbol('station')]: 'Oslo' }, oslo)).toBe(true);
  expect(ratify({ [Symbol('station')]: 'Oslo', station: 'Oslo' }, oslo).messages).toMatchInlineSnapshot(`
    [
      "/station: ambiguous key, the value has Symbol(station) and "station"",
    ]
  `);
});
