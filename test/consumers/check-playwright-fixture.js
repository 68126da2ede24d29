import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/packages.js';
import { examplesInMarkdown } from '../support/find-examples.js';
import { runTests } from '../support/run-tests.js';
import { withApi } from './with-api.js';

const fixtures = new URL('../../docs/fixtures/', import.meta.url);

const SPEC = `
  import { test } from './fixture.mjs';
  test('conforms', ({ request }) => request.get('/users/1'));
  test('swallowed', ({ request }) => request.get('/nothing').catch(() => {}));
  test('rejected', ({ request }) => request.get('/nothing'));
  test('last', ({ request }) => request.get('/users/1'));`;

/** A check that the manual's fixture, in a module that two spec files share, fails the right tests of both, once. */
export const checkPlaywrightFixture = {
  title: "the manual's fixture, shared by two files",
  async run({ directory, node }) {
    const page = readFileSync(join(root, 'docs/runners.md'), 'utf8');
    const { code } = examplesInMarkdown('', page).find((example) => example.code.includes('export const test'));
    cpSync(fixtures, directory, { recursive: true });
    writeFileSync(join(directory, 'fixture.mjs'), code);
    const specs = ['./one.spec.mjs', './two.spec.mjs'];
    for (const name of specs) writeFileSync(join(directory, name), SPEC);
    const outcomes = await withApi(new URL('api/', fixtures), directory, () =>
      runTests('playwright', directory, specs, { node }),
    );
    const ofOneFile = ['conforms 0', 'swallowed 1', 'rejected 1', 'last 0'];
    assert.deepEqual(
      outcomes.map(({ title, failures }) => `${title} ${failures.length}`),
      [...ofOneFile, ...ofOneFile],
    );
  },
};
