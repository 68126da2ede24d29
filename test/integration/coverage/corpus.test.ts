import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root, rootPackage } from '../../../scripts/packages.js';
import { succeed } from '../../support/execute.js';

// Release 0.2.0 wrote the files in `corpus/coverage`. Users keep such files and compare them, so they must not change.
const corpus = join(root, 'packages/json-schema/test/corpus');
const command = [process.execPath, join(root, rootPackage.manifest.bin['ratify-schema']), 'coverage'];

const SUITE = `
  const { conforms } = require(${JSON.stringify(join(root, 'dist/core/index.cjs'))});
  const { openApi } = require(${JSON.stringify(join(root, 'dist/json-schema/index.cjs'))});
  const api = openApi('shop.yaml');
  const get = (url, status, body) =>
    conforms({ method: 'GET', url, status, headers: { 'content-type': 'application/json' }, body }, api);
  get('/v1/users/1', 200, { id: 1, name: 'Ada' });
  get('/v1/users/2', 200, { id: 2, name: 'Grace' });
  get('/v1/users/3', 200, {});
  get('/v1/users/4', 500, {});
  get('/v1/orders', 200, []);
  conforms({}, api.response('POST', '/users', 422));
  conforms('', api.response('DELETE', '/users/1', 204));
  const paths = { '/health': { get: { responses: { 204: {}, 503: {} } } } };
  conforms('', openApi({ openapi: '3.1.0', info: { title: 'Health' }, paths }).response('GET', '/health', 204));`;

const cwd = mkdtempSync(join(tmpdir(), 'ratify-corpus-'));
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

test('a run prints and stores what it always has', async () => {
  cpSync(join(corpus, 'shop.yaml'), join(cwd, 'shop.yaml'));
  const args = ['--ignore', 'default', '--out', 'out', '--', process.execPath, '--eval', SUITE];
  await expect(await succeed([...command, ...args], cwd)).toMatchFileSnapshot(join(corpus, 'coverage/terminal.txt'));
  for (const name of ['coverage.json', 'coverage.md']) {
    await expect(readFileSync(join(cwd, 'out', name), 'utf8')).toMatchFileSnapshot(join(corpus, 'coverage', name));
  }
});

test('the stored file gives the same report', async () => {
  const printed = await succeed([...command, '--from', join(corpus, 'coverage'), '--out', 'out'], cwd);
  expect(printed).toBe(readFileSync(join(corpus, 'coverage/terminal.txt'), 'utf8'));
});
