import assert from 'node:assert/strict';
import { ratify } from 'ratify-schema';
import { median } from '../race.js';

const SCHEMA = [{ id: Number, name: String, tags: [String] }];

/** Nanoseconds a row, and the kilobytes that the report holds on to, at two sizes. Needs `--expose-gc`. */
export function scaling(outcome) {
  const figures = {};
  for (const size of [100_000, 1_000_000]) {
    const rows = Array.from({ length: size }, (_, id) => ({
      id: outcome === 'passing' ? id : `${id}`,
      name: 'a',
      tags: ['b'],
    }));
    const times = Array.from({ length: 7 }, () => {
      const start = performance.now();
      assert.equal(ratify(rows, SCHEMA).total, outcome === 'passing' ? 0 : size);
      return ((performance.now() - start) * 1e6) / size;
    });
    globalThis.gc();
    const before = process.memoryUsage().heapUsed;
    const report = ratify(rows, SCHEMA);
    const kept = report.mismatches.length;
    globalThis.gc();
    const held = (process.memoryUsage().heapUsed - before) / 1024;
    assert.equal(report.mismatches.length, kept);
    figures[`${size.toLocaleString('en')} rows`] =
      `${median(times).toFixed(0)} ns a row, ${Math.max(0, held).toFixed(0)} kB held`;
  }
  return figures;
}
