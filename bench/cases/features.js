import assert from 'node:assert/strict';
import { FEATURES } from '../features.js';
import { race } from '../race.js';

const SIZES = [10, 2000];

/** Every value goes through JSON.parse, as a response body would. */
const parsed = (value) => JSON.parse(JSON.stringify(value));

/** Races one feature at each size. Its ratio is the geometric mean of theirs. */
export function feature(name) {
  const { make, spoil, contenders } = FEATURES[name];
  const figures = {};
  let product = 1;
  for (const size of SIZES) {
    const fresh = () => parsed(make(size));
    const checks = contenders(fresh());
    for (const [who, check] of Object.entries(checks)) {
      assert.deepEqual([check(fresh()), check(spoil(fresh()))], [true, false], who);
    }
    const { Ratify, ...peers } = race(checks, [fresh(), fresh(), fresh()], { rounds: 9, warmUpMs: 200 });
    const [peer, best] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0];
    figures[`${size.toLocaleString('en')} rows:`] =
      `${(Ratify / best).toFixed(2)} of ${peer} (${Number(Ratify.toPrecision(3))})`;
    product *= Ratify / best;
  }
  return { ratio: product ** (1 / SIZES.length), ...figures };
}
