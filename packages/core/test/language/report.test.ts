import { assertConforms, ConformanceError, LimitError, ratify, record, rule } from '@ratify/core';
import { describe, expect, test } from 'vitest';
import { thrownBy } from './cases';

const order = { id: Number, lines: [{ sku: String, qty: rule('positive', (qty) => qty > 0) }], 'a/b': String };
const faulty = { id: '7', lines: [{ sku: 'a', qty: 1 }, { qty: 0 }], 'a/b': '' };

test('a valid report is empty', () => {
  const report = ratify(1, Number);
  expect(report).toMatchObject({ valid: true, total: 0, mismatches: [], messages: [], message: '' });
  expect(report.toTree()).toEqual({ messages: [], children: {} });
  expect(report.at('any', 'where').valid).toBe(true);
});

test('mismatches are data', () => {
  expect(ratify(faulty, order).mismatches).toMatchInlineSnapshot(`
    [
      {
        "actual": "7",
        "code": "type",
        "expected": "Number",
        "message": "expected Number, got "7"",
        "path": [
          "id",
        ],
        "pointer": "/id",
      },
      {
        "actual": undefined,
        "code": "missing-key",
        "expected": "String",
        "message": "missing key, expected String",
        "path": [
          "lines",
          1,
          "sku",
        ],
        "pointer": "/lines/1/sku",
      },
      {
        "actual": 0,
        "code": "custom",
        "expected": "a value that passes the rule "positive"",
        "message": "expected a value that passes the rule "positive", got 0",
        "path": [
          "lines",
          1,
          "qty",
        ],
        "pointer": "/lines/1/qty",
        "rule": "positive",
      },
    ]
  `);
});

test('the message is the whole text', () => {
  expect(ratify(faulty, order).message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (3 mismatches)

      /id: expected Number, got "7"
      /lines/1/sku: missing key, expected String
      /lines/1/qty: expected a value that passes the rule "positive", got 0"
  `);
});

test('assertConforms throws the report', () => {
  const error = thrownBy(() => assertConforms(faulty, order));
  expect(error).toBeInstanceOf(ConformanceError);
  expect(error.message).toBe(ratify(faulty, order).message);
  expect(error.report.total).toBe(3);
});

describe('at', () => {
  test('gives the report for one part', () => {
    const report = ratify(faulty, order);
    expect(report.at('lines', 0).valid).toBe(true);
    expect(report.at('lines', 1)).toMatchObject({ valid: false, total: 2 });
    expect(report.at('lines', 1).messages).toMatchInlineSnapshot(`
      [
        "/lines/1/sku: missing key, expected String",
        "/lines/1/qty: expected a value that passes the rule "positive", got 0",
      ]
    `);
    expect(report.at('lines').at(1, 'qty').total).toBe(1);
    expect(report.at().total).toBe(3);
  });

  test('takes an index as a number or as text', () => {
    expect(ratify(faulty, order).at('lines', '1').total).toBe(2);
  });

  test('does not call a part valid because its mismatches were not kept', () => {
    expect(ratify(['a', 'b', 'c'], [Number], { maxMismatches: 1 }).at(2).valid).toBe(false);
  });

  test.each([0, 1, 1000])('never changes, and runs no predicate again, with maxMismatches %i', (maxMismatches) => {
    let calls = 0;
    const rows = Array.from({ length: 30 }, (_, id) => ({ id: { was: id }, qty: id % 2, byName: { [`k${id}`]: id } }));
    const row = { id: Number, qty: rule('odd', (qty) => ++calls && qty > 0, 'must be odd'), byName: record(String) };
    const whole = ratify(structuredClone(rows), [row], { maxMismatches: Infinity });
    const report = ratify(rows, [row], { maxMismatches });
    const json = JSON.stringify(report);
    calls = 0;
    for (const each of rows) {
      each.id.was = 'changed';
      Object.assign(each, { id: 1, qty: 1, byName: {} });
    }
    for (const index of rows.keys()) {
      expect(report.at(index).message).toBe(whole.at(index).message);
      expect(report.at(index).at('id').message).toContain(`/${index}/id: expected Number, got { was: ${index} }`);
      expect(report.at(index, 'qty').valid).toBe(index % 2 === 1);
    }
    expect(report.at().message).toBe(whole.message);
    expect([calls, JSON.stringify(report)]).toEqual([0, json]);
  });

  test('past its limit it checks the value again, and refuses one that has changed', () => {
    const rows = new Array(251_001).fill('a');
    const [asked, unasked] = [ratify(rows, [Number]), ratify(rows, [Number])];
    const roomy = ratify(rows, [Number], { maxMismatches: 1001 });
    expect(asked.at(251_000).messages).toEqual(['/251000: expected Number, got "a"']);

    rows[0] = 0;
    expect([asked.at(0).total, roomy.at(0).total]).toEqual([1, 1]);
    const error = thrownBy(() => unasked.at(0));
    expect(error).toBeInstanceOf(LimitError);
    expect(error.message).toBe(
      'at(): the value has changed, and the mismatches that were not kept go past the limit of 250,000. Raise maxMismatches to keep more',
    );
  });

  test('does not call a part valid when what should hold it is missing', () => {
    expect(ratify({}, { user: { name: String } }).at('user', 'name').valid).toBe(false);
  });
});

test('maxMismatches limits what is kept, and not the verdict or the count', () => {
  expect(ratify(['a', 'b', 'c'], [Number], { maxMismatches: 2 }).mismatches).toHaveLength(2);
  expect(ratify(['a', 'b', 'c'], [Number], { maxMismatches: 0 })).toMatchObject({
    valid: false,
    total: 3,
    mismatches: [],
  });
});

describe('toTree', () => {
  test('is shaped like the data', () => {
    expect(ratify(faulty, order).toTree()).toMatchInlineSnapshot(`
      {
        "children": {
          "id": {
            "children": {},
            "messages": [
              "expected Number, got "7"",
            ],
          },
          "lines": {
            "children": {
              "1": {
                "children": {
                  "qty": {
                    "children": {},
                    "messages": [
                      "expected a value that passes the rule "positive", got 0",
                    ],
                  },
                  "sku": {
                    "children": {},
                    "messages": [
                      "missing key, expected String",
                    ],
                  },
                },
                "messages": [],
              },
            },
            "messages": [],
          },
        },
        "messages": [],
      }
    `);
  });

  test.each(['__proto__', 'constructor', 'messages', 'children'])('holds the key %s as data', (key) => {
    const { children } = ratify(JSON.parse(`{"${key}":1}`), {}).toTree();
    expect(Object.entries(children)).toEqual([[key, { messages: ['unexpected key, holding 1'], children: {} }]]);
  });
});

describe('toJSON', () => {
  test('is ready for a reply', () => {
    expect(JSON.stringify(ratify({ id: '7' }, { id: Number, name: String }), null, 2)).toMatchInlineSnapshot(`
      "{
        "valid": false,
        "total": 2,
        "message": "Value does not conform to the schema (2 mismatches)\\n\\n  /id: expected Number, got \\"7\\"\\n  /name: missing key, expected String",
        "mismatches": [
          {
            "code": "type",
            "path": [
              "id"
            ],
            "pointer": "/id",
            "expected": "Number",
            "message": "expected Number, got \\"7\\"",
            "actual": "7"
          },
          {
            "code": "missing-key",
            "path": [
              "name"
            ],
            "pointer": "/name",
            "expected": "String",
            "message": "missing key, expected String"
          }
        ]
      }"
    `);
  });

  const cyclic = {};
  cyclic.self = cyclic;
  test.each([
    ['a bigint', 1n],
    ['a cycle', cyclic],
    ['a symbol', Symbol('a')],
    [
      'a getter that throws',
      {
        get a() {
          throw new Error('no');
        },
      },
    ],
    [
      'a toJSON that throws',
      {
        toJSON() {
          throw new Error('no');
        },
      },
    ],
    ['a huge array', new Array(100_000).fill(1)],
  ])('is safe with %s', (_what, value) => {
    const text = JSON.stringify(ratify({ a: value }, { a: String }));
    expect(JSON.parse(text)).toMatchObject({ valid: false, mismatches: [{ code: 'type', pointer: '/a' }] });
    expect(text.length).toBeLessThan(5000);
  });
});
