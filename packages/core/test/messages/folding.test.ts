import { ratify, record } from '@ratify/core';
import { expect, test } from 'vitest';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const keyed = (count, make) => Object.fromEntries(times(count, (index) => [`key${index}`, make(index)]));
const row = [{ id: Number }];

test('three alike are listed, and four are folded', () => {
  const rows = times(4, (id) => ({ id: `${id}` }));
  expect(ratify(rows.slice(0, 3), row).message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (3 mismatches)

      /0/id: expected Number, got "0"
      /1/id: expected Number, got "1"
      /2/id: expected Number, got "2""
  `);
  expect(ratify(rows, row).message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (4 mismatches)

      /0/id: expected Number, got "0"
        and 3 more at /*/id"
  `);
});

test('a rare fault is shown after 200,000 common ones', () => {
  const rows = times(200_000, (id) => ({ id: `${id}`, name: 'a' }));
  rows[187_654].name = null;
  const report = ratify({ rows }, { rows: [{ id: Number, name: String }] });
  expect(report.message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (200001 mismatches)

      /rows/0/id: expected Number, got "0"
        and 199999 more at /rows/*/id
      /rows/187654/name: expected String, got null"
  `);
  expect([report.total, report.mismatches.length]).toEqual([200_001, 1000]);
});

test('a rare kind of value in the same field is not folded into the common one', () => {
  const rows = times(5000, (id) => ({ id: id === 4321 ? null : `${id}` }));
  expect(ratify(rows, row).message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (5000 mismatches)

      /0/id: expected Number, got "0"
        and 4998 more at /*/id
      /4321/id: expected Number, got null"
  `);
});

test('only the steps that differ become a star', () => {
  const grid = times(3, (at) => ({ cells: times(5, () => (at === 1 ? 'x' : 0)) }));
  expect(ratify(grid, [{ cells: [Number] }]).message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (5 mismatches)

      /1/cells/0: expected Number, got "x"
        and 4 more at /1/cells/*"
  `);
});

test('the keys of a record fold as indexes do', () => {
  expect(ratify(keyed(9, String), record(Number)).message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (9 mismatches)

      /key0: expected Number, got "0"
        and 8 more at /*"
  `);
});

test('maxMismatches does not change the message', () => {
  const rows = times(50, (id) => ({ id: `${id}`, ...(id === 49 && { debug: true }) }));
  expect(ratify(rows, row, { maxMismatches: 1 }).message).toBe(ratify(rows, row).message);
});

test.each([
  ['many different faults', keyed(20, () => keyed(20, () => 1)), keyed(20, () => keyed(20, () => String))],
  ['long values', keyed(20, () => keyed(9, () => 'x'.repeat(1e4))), keyed(20, () => keyed(9, () => 'y'.repeat(1e4)))],
  ['long keys', {}, Object.fromEntries(times(19, (index) => [`${index}`.padEnd(1e4, 'k'), String]))],
])('a message of %s is bounded, and accounts for every one', (_, value, schema) => {
  const { message, total } = ratify(value, schema);
  const lines = message.split('\n');
  expect(lines.length).toBeLessThanOrEqual(60);
  expect(message.length).toBeLessThanOrEqual(6000);
  const counts = lines.map((line) => (line.startsWith('  /') ? 1 : Number(/ and (\d+) more/.exec(line)?.[1] ?? 0)));
  expect(counts.reduce((sum, count) => sum + count)).toBe(total);
});

test('the last line says what is left out', () => {
  const grid = (cell) => keyed(10, () => keyed(10, () => cell));
  expect(ratify(grid(1), grid(String)).message.split('\n').at(-1)).toMatchInlineSnapshot(
    `"  … and 48 more mismatches, not shown"`,
  );
});
