import { afterAll, expect, test } from 'vitest';
import { differences, rows, stop } from './wire-table.js';

afterAll(stop);

test.for(rows)('each watched client gives the verdict of the wire, or refuses: $title', async (row) => {
  expect(await differences(row)).toEqual({});
});
