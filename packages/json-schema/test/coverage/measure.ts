import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { fromRecords } from '../../src/cli/coverage/from-records';
import { merge } from '../../src/cli/coverage/merge';
import { readRecords } from '../../src/cli/run/read-records';

/** The coverage of the one document that `tests` opens, as under `--fields`. They are given a folder for their files. */
export function measure(tests) {
  const folder = mkdtempSync(join(tmpdir(), 'ratify-fields-'));
  try {
    writeFileSync(join(folder, 'RATIFY_COVERAGE_DIR.json'), '{"fields":true}');
    vi.stubEnv('RATIFY_COVERAGE_DIR', folder);
    tests(folder);
    return merge(fromRecords(readRecords(folder)).map((document) => ({ document })))[0];
  } finally {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  }
}

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

export const returning = (schema, type = 'application/json') => ({
  get: { responses: { 200: { description: '', content: { [type]: { schema } } } } },
});

export const answer = (url, body, type = 'application/json') => ({
  method: 'GET',
  url,
  status: 200,
  headers: { 'content-type': type },
  body,
});
