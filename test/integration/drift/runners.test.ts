import { rmSync } from 'node:fs';
import { afterAll, test } from 'vitest';
import { checkDrift } from '../../support/check-drift.js';
import { linkedProject } from '../../support/linked-project.js';

// Playwright and Bun get this check in `npm run consumers`.

const directory = linkedProject();
afterAll(() => rmSync(directory, { recursive: true, force: true }));

test.for(['vitest', 'jest', 'mocha', 'node'].map((runner) => checkDrift(runner)))('$title', ({ run }) =>
  run({ directory, source: 'root', node: process.execPath }),
);
