import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

// A project each, as one runner's declarations could otherwise stand in for another's.
test.for(['vitest', 'jest-globals', 'jest-imports', 'matchers'])('the built types serve %s', (name) => {
  const project = fileURLToPath(new URL(`fixtures/types/${name}`, import.meta.url));
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', project], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
