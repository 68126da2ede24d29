import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/packages.js';
import { execute } from '../support/execute.js';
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

const SERVING = `
  import { createServer } from 'node:http';
  import { test } from '@playwright/test';
  import { assertCallsConformed, httpResponse, watchServers } from 'ratify-schema/http';
  watchServers(httpResponse({ status: 201 }));
  test('serves', async ({ request }) => {
    const server = createServer((_, response) => response.end());
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    await request.get('http://127.0.0.1:' + server.address().port);
    server.close();
    if (process.env.TAKE) test.expect(assertCallsConformed).toThrow('expected 201');
  });`;

export const checkPlaywrightWithoutFixture = {
  title: "with no fixture, a server's failure fails the run unless a test takes it",
  async run({ directory, node }) {
    writeFileSync(join(directory, 'serving.spec.mjs'), SERVING);
    const command = [node, 'node_modules/@playwright/test/cli.js', 'test', './serving.spec.mjs'];
    const left = await execute(command, directory);
    assert.equal(left.status, 1, left.output);
    assert.match(left.output, /status: expected 201, got 200/);
    const taken = await execute(command, directory, { TAKE: '1' });
    assert.equal(taken.status, 0, taken.output);
  },
};
