import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, test } from 'vitest';
import { checkCoverage } from '../../consumers/check-coverage.js';
import { root, rootPackage } from '../../scripts/packages.js';
import { linkedProject } from '../docs/linked-project.js';

// The runners that the workspace lacks, such as Playwright and Jest with jsdom, get these checks in `npm run consumers`.

const directory = linkedProject();
afterAll(() => rmSync(directory, { recursive: true, force: true }));

const COMMANDS = {
  'ratify-schema': rootPackage.manifest.bin['ratify-schema'],
  vitest: 'node_modules/vitest/vitest.mjs',
  jest: 'node_modules/jest/bin/jest.js',
  mocha: 'node_modules/mocha/bin/mocha.js',
};
mkdirSync(join(directory, 'node_modules/.bin'));
for (const [name, file] of Object.entries(COMMANDS)) {
  symlinkSync(join(root, file), join(directory, 'node_modules/.bin', name));
}

test.for([
  ...checkCoverage('vitest', '--pool=forks'),
  ...checkCoverage('vitest', '--pool=threads'),
  ...checkCoverage('jest'),
  ...checkCoverage('mocha'),
  ...checkCoverage('node'),
])('$title', ({ run }) => run({ directory, source: 'root', node: process.execPath }));
