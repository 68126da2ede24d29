import { allOf, array, conforms, integer, ratify, rule, rules, string } from '@ratify/core';
import { expect, test } from 'vitest';

const score = integer({ min: 1, max: 10 });
const player = {
  handle: allOf(/^[a-z]+$/, string({ maxLength: 8 })),
  best: score,
  rounds: array(score, { length: 3 }),
};
const faulty = { handle: 'Grandmaster', best: 0, rounds: [4, null] };

test('constraints compose, and schemas are reused', () => {
  expect(conforms({ handle: 'ada', best: 9, rounds: [4, 9, 1] }, player)).toBe(true);
  expect(ratify(faulty, player).messages).toMatchInlineSnapshot(`
    [
      "/handle: expected a string matching /^[a-z]+$/, got "Grandmaster"",
      "/handle: expected a string of at most 8 characters, got "Grandmaster" (11 characters)",
      "/best: expected an integer from 1 to 10, got 0",
      "/rounds: expected 3 items, got 2: [4, null]",
      "/rounds/1: expected an integer from 1 to 10, got null",
    ]
  `);
});

test('the result for one part', () => {
  const report = ratify(faulty, player);
  expect(report.at('rounds', 0).valid).toBe(true);
  expect(report.at('rounds', 1).messages).toMatchInlineSnapshot(`
    [
      "/rounds/1: expected an integer from 1 to 10, got null",
    ]
  `);
});

test('a block is reused by calling it', () => {
  const stamped = (r) => {
    r.requiredKey('createdAt', string({ format: 'date' }));
  };
  const report = ratify({ title: 1, createdAt: 'today' }, (r) => {
    r.givenKey('title', String);
    stamped(r);
  });
  expect(report.messages).toMatchInlineSnapshot(`
    [
      "/title: expected String, got 1",
      "/createdAt: expected a string in "date" format, got "today"",
    ]
  `);
});

test('rules that depend on the value', () => {
  const contact = rules((r) => {
    r.requiredKey('via', ['post', 'phone']);
    if (r.value.via === 'post') r.requiredKey('address');
    if (r.value.via === 'phone') r.requiredKey('number');
  });
  expect(
    ratify([{ via: 'post' }, { via: 'phone', number: '1' }, { via: 'phone' }], [contact]).messages,
  ).toMatchInlineSnapshot(`
    [
      "/0/address: missing key",
      "/2/number: missing key",
    ]
  `);
});

test('a rule that depends on a sibling', () => {
  const best = rule('best round', (best, { parent }) => best === Math.max(...parent.rounds));
  expect(conforms({ rounds: [4, 9], best: 9 }, { rounds: [score], best })).toBe(true);
  expect(conforms({ rounds: [4, 9], best: 4 }, { rounds: [score], best })).toBe(false);
});
