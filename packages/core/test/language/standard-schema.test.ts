import { setImmediate } from 'node:timers/promises';
import { coerce, conforms, integer, not, optional, ratify, rule, SchemaError, sanitize, schema } from '@ratify/core';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { mistakes, verdicts } from './cases';

describe.each([
  ['Zod', z.object({ tags: z.array(z.string()) }), z.string().optional(), z.string().transform(Number)],
  ['Valibot', v.object({ tags: v.array(v.string()) }), v.optional(v.string()), v.pipe(v.string(), v.transform(Number))],
  ['ArkType', type({ tags: 'string[]' }), type('string | undefined'), type('string.numeric.parse')],
])('%s', (_library, post, maybeText, numeric) => {
  test('works alone, where a function could be a predicate or a block', () => {
    expect(conforms({ tags: ['a'] }, post)).toBe(true);
    expect(conforms({ tags: [1] }, post)).toBe(false);
    expect(ratify({ tags: ['a'] }, post).valid).toBe(true);
    expect(ratify({ tags: [1] }, post).valid).toBe(false);
    expect(ratify([{ tags: [1] }], (r) => r.each(post)).valid).toBe(false);
  });

  test('nested, gives the full path and the value found', () => {
    expect(ratify({ posts: [{ tags: ['a', 2] }] }, { posts: [post] }).mismatches).toMatchObject([
      { path: ['posts', 0, 'tags', 1], pointer: '/posts/0/tags/1', actual: 2 },
    ]);
  });

  test('decides whether its key may be missing', () => {
    expect(conforms({}, { a: maybeText })).toBe(true);
    expect(ratify({}, { a: post }).mismatches).toMatchObject([{ code: 'missing-key', pointer: '/a' }]);
  });

  test('sanitizes to its own output', () => {
    expect(sanitize({ n: ['1'] }, { n: [numeric] })).toEqual({ n: [1] });
  });
});

verdicts([
  {
    title: "Zod's words",
    schema: { a: z.object({ b: z.number().min(1) }) },
    rejects: [
      [{ a: { b: 0 } }, '[custom] /a/b: Too small: expected number to be >=1 (got 0)'],
      [{ a: {} }, '[custom] /a/b: Invalid input: expected number, received undefined (got undefined)'],
      [{}, '[missing-key] /a: missing key, expected a value that the zod schema accepts'],
    ],
  },
  {
    title: "Valibot's words",
    schema: { a: v.object({ b: v.number() }) },
    rejects: [[{ a: { b: '0' } }, '[custom] /a/b: Invalid type: Expected number but received "0" (got "0")']],
  },
  {
    title: "ArkType's words",
    schema: { a: type({ b: 'number' }) },
    rejects: [[{ a: { b: '0' } }, '[custom] /a/b: must be a number (got "0")']],
  },
  {
    title: 'among alternatives',
    schema: [z.number(), v.string(), type('boolean')],
    accepts: [1, 'a', true],
    rejects: [
      [
        null,
        '[alternatives] (root): expected a value that the zod schema accepts, a value that the valibot schema accepts or a value that the arktype schema accepts, got null',
      ],
    ],
  },
  {
    title: 'a failure that lists no issue',
    schema: { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [] }) } },
    rejects: [[1, '[custom] (root): expected a value that the test schema accepts, got 1']],
  },
]);

describe('one that answers with a promise', () => {
  mistakes([
    [
      () => conforms({ a: 1 }, { a: z.number().refine(async () => true) }),
      'Invalid schema for the value at /a: the Standard Schema returned a promise, but checks are synchronous. Await what it needs beforehand.',
    ],
  ]);

  const fail = () => Promise.reject(new Error('later'));
  test.each([
    ['Valibot', v.pipeAsync(v.number(), v.checkAsync(fail))],
    ['a bare one', { '~standard': { version: 1, vendor: 'test', validate: fail } }],
    ['Zod', z.number().refine(async () => false)],
  ])('is a SchemaError, with no rejection left unhandled: %s', async (_library, slow) => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    onTestFinished(() => void process.off('unhandledRejection', unhandled));
    expect(() => conforms(1, slow)).toThrow(SchemaError);
    expect(() => conforms(1, not(slow))).toThrow(SchemaError);
    expect(() => sanitize(1, slow)).toThrow(SchemaError);
    await setImmediate();
    expect(unhandled).not.toHaveBeenCalled();
  });
});

describe('an ArkType schema given as a predicate', () => {
  mistakes([
    [
      () => rule('text', type('string')),
      'rule(): the predicate must be a plain function, not a class or a schema. To run a schema, write (value) => conforms(value, schema).',
    ],
  ]);
});

describe('ours', () => {
  const query = schema({ page: optional(coerce.integer(), { default: 1 }), ids: [integer()] });

  test('gives the sanitized value', () => {
    expect(query['~standard']).toMatchObject({ version: 1, vendor: 'ratify' });
    expect(query['~standard'].validate({ ids: [] })).toEqual({ value: { page: 1, ids: [] } });
  });

  test('gives issues with their paths', () => {
    expect(query['~standard'].validate({ ids: [1, '2'] })).toMatchInlineSnapshot(`
      {
        "issues": [
          {
            "message": "expected an integer, got "2"",
            "path": [
              "ids",
              1,
            ],
          },
        ],
      }
    `);
  });

  test('works in expect.schemaMatching', () => {
    expect({ query: { ids: [1] } }).toEqual({ query: expect.schemaMatching(query) });
    expect({ query: { ids: ['1'] } }).not.toEqual({ query: expect.schemaMatching(query) });
  });

  test('works inside an ArkType schema', () => {
    const request = type({ query });
    expect(request({ query: { page: '2', ids: [] } })).toEqual({ query: { page: 2, ids: [] } });
    expect(request({ query: { ids: ['1'] } })).toBeInstanceOf(type.errors);
  });
});
