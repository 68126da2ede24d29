import assert from 'node:assert/strict';
import { ratify } from 'ratify-schema';
import { median } from '../race.js';

const SCHEMA = [{ id: Number, name: String, tags: [String] }];

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The kilobytes that are freed when a report, with its mismatches read, is let go. */
function heldBy(check) {
  const reports = Array.from({ length: 10 }, check);
  for (const report of reports) assert.equal(report.mismatches.length, Math.min(report.total, 1000));
  const before = heapUsed();
  const { length } = reports;
  reports.length = 0;
  return (before - heapUsed()) / length / 1024;
}

/** Nanoseconds a row, and the kilobytes that the report holds on to, at two sizes. Needs `--expose-gc`. */
export function scaling(outcome) {
  const figures = {};
  for (const size of [100_000, 1_000_000]) {
    const rows = Array.from({ length: size }, (_, id) => ({
      id: outcome === 'passing' ? id : `${id}`,
      name: 'a',
      tags: ['b'],
    }));
    globalThis.gc();
    const times = Array.from({ length: 20_000_000 / size }, () => {
      const start = performance.now();
      assert.equal(ratify(rows, SCHEMA).total, outcome === 'passing' ? 0 : size);
      return ((performance.now() - start) * 1e6) / size;
    });
    const held = heldBy(() => ratify(rows, SCHEMA));
    figures[`${size.toLocaleString('en')} rows`] = `${median(times).toFixed(0)} ns a row, ${held.toFixed(0)} kB held`;
  }
  return figures;
}
