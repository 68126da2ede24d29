import { anyOf, conforms, lazy, ratify, sanitize } from '@ratify/core';
import { describe, expect, test } from 'vitest';

/** Counts the reads of each level's `next`, which stands in for time. */
function chain(levels, leaf) {
  const tally = { reads: 0, value: leaf };
  for (let level = 0; level < levels; level++) {
    const next = tally.value;
    tally.value = {
      get next() {
        tally.reads++;
        return next;
      },
      c: 1,
    };
  }
  return tally;
}

describe('choosing among recursive alternatives that all descend before they differ', () => {
  const node = lazy(() => anyOf(Number, { next: node, a: 1 }, { next: node, b: 1 }, { next: node, c: 1 }));

  test.each([
    ['a pass', 1, (value) => conforms(value, node)],
    ['a failure', 'x', (value) => !conforms(value, node)],
    ['a report', 'x', (value) => ratify(value, node).total === 1],
    ['sanitizing', 1, (value) => sanitize(value, node).c === 1],
  ])('takes work in step with the depth for %s', (_, leaf, act) => {
    const [shallow, deep] = [chain(20, leaf), chain(200, leaf)];
    expect([act(shallow.value), act(deep.value)]).toEqual([true, true]);
    expect(deep.reads).toBeLessThanOrEqual(shallow.reads * 11);
  });
});

test('an object that is shared along 2 ** 100 paths gets a verdict', () => {
  const tree = lazy(() => anyOf(Number, { left: tree, right: tree }));
  const shared = (leaf) => Array.from({ length: 100 }).reduce((part) => ({ left: part, right: part }), leaf);
  expect(conforms(shared(1), tree)).toBe(true);
  expect(ratify(shared('1'), tree).valid).toBe(false);
});
