import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTests } from './run-tests.js';

/** How each runner gives `test` and `afterEach` to an ES module. */
const IMPORTS = {
  vitest: "import { afterEach, test } from 'vitest';",
  jest: '',
  mocha: 'const test = it;',
  node: "import { afterEach, test } from 'node:test';",
  bun: "import { afterEach, test } from 'bun:test';",
  playwright: "import { test } from '@playwright/test'; const { afterEach } = test;",
};

// The hook is from the ESM copy of the package. One failure is from that copy, and the other from the CommonJS one.
// Mocha runs no more of a suite once one of its hooks has failed, so there each test has a suite of its own.
const source = (runner) => `
  import { createRequire } from 'node:module';
  import * as imported from 'ratify-schema/http';
  ${IMPORTS[runner]}
  const required = createRequire(import.meta.url)('ratify-schema/http');
  const call = ({ httpResponse, watch }, id) =>
    watch(async () => Response.json({ id }), httpResponse({ body: { id: Number } }))('/').catch(() => {});
  const tests = { imported: [imported, 'a'], required: [required, 'b'], conforms: [imported, 1] };
  for (const [title, [copy, id]] of Object.entries(tests)) {
    ${
      runner === 'mocha'
        ? 'describe(title, () => { afterEach(imported.assertCallsConformed); test(title, () => call(copy, id)); });'
        : 'test(title, () => call(copy, id));'
    }
  }
  ${runner === 'mocha' ? '' : 'afterEach(imported.assertCallsConformed);'}`;

const failure = (id) =>
  `Response does not conform to the schema (1 mismatch)\n\n  /body/id: expected Number, got "${id}"`;

/** A check that `afterEach(assertCallsConformed)` fails the tests that swallow a failure, and no other, in a real runner. */
export function checkSwallowed(runner) {
  return {
    title: `assertCallsConformed in ${runner}`,
    async run({ directory, node }) {
      writeFileSync(join(directory, 'swallowed.test.mjs'), source(runner));
      const env = runner === 'jest' ? { NODE_OPTIONS: '--experimental-vm-modules' } : {};
      const outcomes = await runTests(runner, directory, ['./swallowed.test.mjs'], { node, env });
      const failed = outcomes.filter(({ failures }) => failures.length > 0);
      // Mocha blames the hook, whose title quotes the test's.
      assert.deepEqual(
        failed.map(({ title, failures }) => [/(\w+)"?$/.exec(title)[1], ...failures]),
        [
          ['imported', failure('a')],
          ['required', failure('b')],
        ],
      );
      assert.ok(outcomes.some(({ title }) => title === 'conforms'));
    },
  };
}
