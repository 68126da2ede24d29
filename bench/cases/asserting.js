import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const COMMANDS = {
  Vitest: ['../node_modules/vitest/vitest.mjs', 'run'],
  Jest: ['--no-warnings', '--experimental-vm-modules', '../node_modules/jest/bin/jest.js'],
};

/** `schema` is 'inline', for one written in the assertion, 'shared', for one made beforehand, or 'api', for a document. */
export function asserting({ runner, schema }) {
  const folder = mkdtempSync(join(tmpdir(), 'ratify-bench-'));
  const output = join(folder, 'times.json');
  try {
    execFileSync(process.execPath, COMMANDS[runner], {
      stdio: 'pipe',
      encoding: 'utf8',
      cwd: new URL('..', import.meta.url),
      env: { ...process.env, BENCH_SCHEMA: schema, BENCH_OUTPUT: output },
    });
    return JSON.parse(readFileSync(output, 'utf8'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
