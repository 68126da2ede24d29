import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/packages.js';
import { succeed } from '../support/execute.js';
import { withRootPackage } from '../support/rewrite-source.js';

/** A check that runs an adapter's own tests, held failures and all, in a version that the workspace does not have. */
export function checkRunnerSuite(runner) {
  const tests = `packages/${runner === 'mocha' ? 'chai' : 'matchers'}/test`;
  return {
    title: `the adapter's tests in this ${runner}`,
    async run({ directory, source, node }) {
      const copy = join(directory, 'runners');
      cpSync(join(root, tests, 'fixtures/runners'), copy, { recursive: true });
      for (const name of source === 'separate' ? [] : readdirSync(copy, { recursive: true })) {
        if (name.endsWith('.js'))
          writeFileSync(join(copy, name), withRootPackage(readFileSync(join(copy, name), 'utf8')));
      }
      writeFileSync(join(copy, 'package.json'), JSON.stringify({ type: 'module' }));
      const command = [node, 'node_modules/vitest/vitest.mjs', 'run', `${tests}/${runner}.test.ts`];
      await succeed(command, root, { RATIFY_FIXTURES: copy });
    },
  };
}
