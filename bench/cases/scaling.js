import assert from 'node:assert/strict';
import { ratify } from 'ratify-schema';
import { median } from '../race.js';

const SCHEMA = [{ id: Number, name: String, tags: [String] }];

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The kilobytes that are freed when a report, with its mismatches read, is let go. */
function heldBy(check, count) {
  const reports = Array.from({ length: count }, check);
  for (const report of reports) assert.equal(report.mismatches.length, Math.min(report.total, 1000));
  const before = heapUsed();
  const { length } = reports;
  reports.length = 0;
  return (before - heapUsed()) / length / 1024;
}

/** Nanoseconds a row, and the kilobytes that the report holds on to, at two sizes. Needs `--expose-gc`. */
export function atTwoSizes({ makeRow, check, total, rowsTimed = 5_000_000, reportsHeld = 3 }) {
  const figures = {};
  for (const size of [100_000, 1_000_000]) {
    const rows = Array.from({ length: size }, (_, id) => makeRow(id, size));
    globalThis.gc();
    const times = Array.from({ length: rowsTimed / size }, () => {
      const start = performance.now();
      assert.equal(check(rows).total, total(size));
      return ((performance.now() - start) * 1e6) / size;
    });
    const held = heldBy(() => check(rows), reportsHeld);
    figures[`${size.toLocaleString('en')} rows`] = `${median(times).toFixed(0)} ns a row, ${held.toFixed(0)} kB held`;
  }
  return figures;
}

export function scaling(outcome) {
  const isPassing = outcome === 'passing';
  return atTwoSizes({
    makeRow: (id) => ({ id: isPassing ? id : `${id}`, name: 'a', tags: ['b'] }),
    check: (rows) => ratify(rows, SCHEMA),
    total: (size) => (isPassing ? 0 : size),
  });
}
