import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('the built package loads through require in Jest', () => {
  const rootDir = fileURLToPath(new URL('fixtures', import.meta.url));
  const config = JSON.stringify({ rootDir, testRegex: 'require\\.jest\\.cjs$', transform: {} });
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const { status, stderr } = spawnSync(process.execPath, [jest, '--config', config, '--no-colors'], {
    encoding: 'utf8',
  });
  expect(stderr).toContain('1 passed, 1 total');
  expect(status).toBe(0);
});
