import { readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { execute } from '../../support/execute.js';
import { linkedProject } from '../../support/linked-project.js';

const MIXES = ['import', 'require'].flatMap((opener) => ['import', 'require'].map((asserter) => [opener, asserter]));
const nameOf = (mix) => mix.join('-');
const answering = (schema) => ({ get: { responses: { 200: { content: { 'application/json': { schema } } } } } });
const paths = Object.fromEntries(MIXES.map((mix) => [`/${nameOf(mix)}`, answering({ type: 'string' })]));

// For each mix, one copy opens the document and the other asserts: on a response, on a body, and through a predicate.
const script = `
  import { createRequire } from 'node:module';
  const load = { require: createRequire(import.meta.url), import: (name) => import(name) };
  const body = JSON.parse(process.argv[2]);
  for (const [opener, asserter] of ${JSON.stringify(MIXES)}) {
    const api = (await load[opener]('ratify-schema/json-schema')).openApi('api.json');
    const { conforms } = await load[opener]('ratify-schema');
    const { assertConforms } = await load[asserter]('ratify-schema');
    const url = '/' + opener + '-' + asserter;
    const schema = api.response('GET', url, 200);
    assertConforms({ method: 'GET', url, status: 200, headers: { 'content-type': 'application/json' }, text: JSON.stringify(body) }, api);
    assertConforms(body, schema);
    assertConforms(['a', 'b', 'c'], [(item) => conforms(item, schema)]);
  }`;

const directory = linkedProject({ 'api.json': JSON.stringify({ openapi: '3.1.0', paths }), 'mixes.js': script });
afterAll(() => rmSync(directory, { recursive: true, force: true }));

async function reportOf(command, body, file) {
  const PATH = [join(directory, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  await execute(['ratify-schema', command, '--out', command, '--', 'node', 'mixes.js', body], directory, { PATH });
  return JSON.parse(readFileSync(join(directory, command, file), 'utf8')).documents[0];
}

test('coverage counts each assertion once in every mix of ESM and CommonJS', async () => {
  const { responses } = await reportOf('coverage', '"text"', 'coverage.json');
  expect(responses).toMatchObject(MIXES.map((mix) => ({ path: `/${nameOf(mix)}`, passed: 3, failed: 0 })));
});

test('drift is recorded in every mix of ESM and CommonJS', async () => {
  const report = await reportOf('drift', '7', 'drift-report.json');
  expect(Object.fromEntries(report.new.map(({ operations, times }) => [operations, times]))).toEqual(
    Object.fromEntries(MIXES.map((mix) => [`GET /${nameOf(mix)}`, 2])),
  );
});
