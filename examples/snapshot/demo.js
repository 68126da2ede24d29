// Runs one suite three times, to show a regression that it misses until an API snapshot watches its server.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('.', import.meta.url));
const vitest = fileURLToPath(new URL('../../node_modules/vitest/vitest.mjs', import.meta.url));

function step(title, variables, expectedStatus) {
  console.log(`\n=== ${title}`);
  const env = { ...process.env, ...variables };
  const { status } = spawnSync(process.execPath, [vitest, 'run'], { cwd, env, stdio: 'inherit' });
  if (status !== expectedStatus) throw new Error(`The tests exited with ${status}, and not ${expectedStatus}`);
}

step('The server is as api.snapshot.yaml recorded it, and the tests pass', {}, 0);
step(
  'A commit changes what a user looks like. Without Ratify, they still pass',
  { REGRESSION: '1', WITHOUT_RATIFY: '1' },
  0,
);
step('With ratify.setup.ts, the same tests fail, as they should', { REGRESSION: '1' }, 1);
