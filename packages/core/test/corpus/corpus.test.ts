import { lazy, ratify, schema } from '@ratify/core';
import { expect, test } from 'vitest';
import { MISMATCH_CODES } from '../../src/schema/mismatch';
import { evaluate } from '../support/evaluate';
import { ENTRIES } from './entries';

const tree = { name: String, children: [lazy(() => tree)] };

const names = {
  expect,
  tree,
  isEven: (value) => value % 2 === 0,
  throwing: {
    missing() {
      throw new TypeError('not today');
    },
  },
  checkOrder(r) {
    r.choiceOf(1, ['card', 'iban']);
    r.requiredKey('lines', (r) => {
      r.isNotEmpty(undefined, { name: 'has lines' });
      r.each((r) => r.requiredKey('qty', (r) => (r.value > 5 ? r.validationError('is over the limit') : undefined)));
    });
  },
};

const results = ENTRIES.map(([source, ...values]) => {
  const shape = schema(evaluate(source, names));
  return { source, shape, reports: values.map((value) => [value, ratify(evaluate(value, names), shape)]) };
});

// Users snapshot both texts, so a change to a line in these files breaks their tests.
test('failure messages read as they always have', async () => {
  const sections = results.flatMap(({ source, reports }) =>
    reports.map(([value, { message, mismatches }]) => {
      const codes = mismatches.map(({ code }) => code).join(', ');
      return `# schema: ${source}\n# value:  ${value}\n# codes:  ${codes}\n${message}\n`;
    }),
  );
  await expect(sections.join('\n')).toMatchFileSnapshot('messages.txt');
});

test('schemas print as they always have', async () => {
  await expect(results.map(({ source, shape }) => `# ${source}\n${shape}\n`).join('\n')).toMatchFileSnapshot(
    'schemas.txt',
  );
});

test('every value in the corpus fails, and every code is there', () => {
  const reports = results.flatMap((result) => result.reports);
  expect(reports.filter(([, report]) => report.valid)).toEqual([]);
  const codes = reports.flatMap(([, { mismatches }]) => mismatches.map(({ code }) => code));
  expect(new Set(codes)).toEqual(new Set(MISMATCH_CODES));
});
