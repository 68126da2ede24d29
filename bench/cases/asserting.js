import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** `schema` is 'inline', for one written in the assertion, or 'shared', for one made beforehand. */
export function asserting(schema) {
  const folder = mkdtempSync(join(tmpdir(), 'ratify-bench-'));
  const output = join(folder, 'times.json');
  try {
    execFileSync(process.execPath, ['../node_modules/vitest/vitest.mjs', 'run'], {
      encoding: 'utf8',
      cwd: new URL('..', import.meta.url),
      env: { ...process.env, BENCH_SCHEMA: schema, BENCH_OUTPUT: output },
    });
    return JSON.parse(readFileSync(output, 'utf8'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
