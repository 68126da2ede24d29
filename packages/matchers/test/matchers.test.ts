import { anything, ratify, SchemaError } from '@ratify/core';
import { matchers } from '@ratify/matchers';
import { JestAsymmetricMatchers, JestChaiExpect, JestExtend } from '@vitest/expect';
import * as chai from 'chai';
import { expect, test } from 'vitest';
import { order } from './fixtures/runners/data.js';

test('importing it registers nothing', () => {
  expect('toConformToSchema' in expect(1)).toBe(false);
  expect(expect.toConformToSchema).toBeUndefined();
});

test('gives a plain result with the message and diff of the core', () => {
  const { message, ...rest } = matchers.toConformToSchema(order.value, order.schema);
  expect(message()).toBe(ratify(order.value, order.schema).message);
  expect(rest).toEqual({ pass: false, actual: expect.any(String), expected: expect.any(String) });
  expect(rest.actual.length + rest.expected.length).toBeLessThan(1000);
});

test('gives no diff for a value that conforms', () => {
  expect(matchers.toConformToSchema(1, Number)).toStrictEqual({ pass: true, message: expect.any(Function) });
});

test('as an asymmetric matcher it refuses a missing key', () => {
  expect(matchers.toConformToSchema.call({ promise: '' }, undefined, anything).pass).toBe(true);
  expect(matchers.toConformToSchema.call({ isNot: false }, undefined, anything).pass).toBe(false);
});

test('works on chai with @vitest/expect', () => {
  chai.use(JestExtend);
  chai.use(JestChaiExpect);
  chai.use(JestAsymmetricMatchers);
  const standalone = chai.expect;
  standalone.extend(standalone, matchers);

  standalone({ id: 1 }).toConformToSchema({ id: Number });
  standalone({ id: '1' }).not.toConformToSchema({ id: Number });
  standalone(new Map([['id', 1]])).toConformToSchema({ id: Number }, { indifferentAccess: true });
  standalone({ user: { id: 1 } }).toEqual({ user: standalone.toConformToSchema({ id: Number }) });
  expect(() => standalone(order.value).toConformToSchema(order.schema)).toThrow(
    expect.objectContaining({ message: ratify(order.value, order.schema).message }),
  );
  expect(() => standalone(new Map([['id', 1]])).toConformToSchema({ id: Number })).toThrow('does not conform');
  expect(() => standalone({}).not.toConformToSchema({ id: undefined })).toThrow(SchemaError);
});
