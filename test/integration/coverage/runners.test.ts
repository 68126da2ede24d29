import { rmSync } from 'node:fs';
import { afterAll, test } from 'vitest';
import { checkCoverage } from '../../support/check-coverage.js';
import { linkedProject } from '../../support/linked-project.js';

// The runners that the workspace lacks, such as Playwright and Jest with jsdom, get these checks in `npm run consumers`.

const directory = linkedProject();
afterAll(() => rmSync(directory, { recursive: true, force: true }));

test.for([
  ...checkCoverage('vitest', '--pool=forks'),
  ...checkCoverage('vitest', '--pool=threads'),
  ...checkCoverage('jest'),
  ...checkCoverage('mocha'),
  ...checkCoverage('node'),
])('$title', ({ run }) => run({ directory, source: 'root', node: process.execPath }));
