import { conforms, contains, equal, ratify, subset } from '@ratify/core';
import { expect as jestExpect } from 'expect';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../support/runs';

// Few keys and values, so that two samples often agree. Left out is where the meanings differ on purpose: `-0`, a key
// whose data is `undefined`, classes, and `{}` or an array's `length` as a subset of what is no object.
const leaf = fc.constantFrom(0, 1, 1.5, Number.NaN, '', 'a', '1', true, false, null, new Date(0), new Date(1));
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie('data'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'id'), tie('data'), { minKeys: 1, noNullPrototype: true }),
  ),
}));

/** Data like `value`, but here and there with a part changed, dropped, repeated or left as a hole. */
function near(value) {
  const holes = [jestExpect.anything(), jestExpect.any(Number), jestExpect.stringMatching(/a/)];
  const changed = (same) => fc.oneof({ arbitrary: same, weight: 12 }, leaf, fc.constantFrom(...holes));
  if (Array.isArray(value)) {
    const items = fc.tuple(...value.map(near));
    return changed(fc.tuple(items, fc.nat(9)).map(([all, roll]) => [all.slice(1), [all[0] ?? 0, ...all]][roll] ?? all));
  }
  if (value?.constructor !== Object) return changed(fc.constant(value));
  const entries = fc.tuple(...Object.entries(value).map(([key, part]) => fc.tuple(fc.constant(key), near(part))));
  return changed(
    fc
      .tuple(entries, fc.nat(3))
      .map(([all, roll]) => Object.fromEntries(roll === 0 && all.length > 1 ? all.slice(1) : all)),
  );
}

const pairs = data.chain((part) => near(part).map((expected) => [{ part }, { part: expected }]));

function holds(assertion): boolean {
  try {
    assertion();
    return true;
  } catch {
    return false;
  }
}

test.each([
  ['equal', 'toEqual', equal],
  ['subset', 'toMatchObject', subset],
])("%s has the verdict of Jest's %s", (_, matcher, helper) => {
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(pairs, ([value, expected]) => {
      const verdict = holds(() => jestExpect(value)[matcher](expected));
      expect([conforms(value, helper(expected)), ratify(value, helper(expected)).valid]).toEqual([verdict, verdict]);
      verdicts[verdict]++;
    }),
    runs(1500),
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(300);
});

test('contains finds an item just where toMatchObject takes one', () => {
  fc.assert(
    fc.property(fc.array(pairs, { minLength: 1, maxLength: 4 }), fc.nat(), (rows, pick) => {
      const wanted = rows[pick % rows.length][1];
      const values = rows.map(([value]) => value);
      const verdict = values.some((value) => holds(() => jestExpect(value).toMatchObject(wanted)));
      expect([conforms(values, contains(wanted)), ratify(values, contains(wanted)).valid]).toEqual([verdict, verdict]);
    }),
    runs(400),
  );
});

test('aligning a list takes no more lines than the rows that were added and removed', () => {
  const ids = Array.from({ length: 30 }, (_, id) => id);
  const row = (id) => ({ id, name: `n${id}` });
  fc.assert(
    fc.property(fc.subarray(ids, { maxLength: 3 }), fc.subarray(ids, { maxLength: 3 }), (added, removed) => {
      fc.pre(added.length !== removed.length);
      const value = ids.flatMap((id) => [
        ...(added.includes(id) ? [id + 100] : []),
        ...(removed.includes(id) ? [] : [id]),
      ]);
      const { total } = ratify(value.map(row), equal(ids.map(row)));
      expect(total).toBeGreaterThan(0);
      expect(total).toBeLessThanOrEqual(added.length + removed.length);
    }),
    runs(200),
  );
});
