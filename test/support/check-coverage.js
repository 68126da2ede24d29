import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { execute } from './execute.js';
import { spelledFor, toJavaScript } from './rewrite-source.js';

const PLAIN_EXPECT = `
  import { matchers } from 'ratify-schema/matchers';
  const extended = expect.extend(matchers) ?? expect;
  const check = (value, schema) => extended(value).toConformToSchema(schema);`;
const OWN_EXPECT = 'const check = (value, schema) => expect(value).toConformToSchema(schema);';

/** How each runner is started with several workers and made to exit, and how its test files begin. */
const RUNNERS = {
  vitest: {
    command: ['vitest', 'run', '--maxWorkers=2'],
    start: `import { expect, test } from 'vitest'; import 'ratify-schema/vitest'; ${OWN_EXPECT}`,
  },
  jest: {
    command: ['jest', '--maxWorkers=2', '--no-cache', '--forceExit', '--config={"transform":{}}'],
    start: `import 'ratify-schema/jest'; ${OWN_EXPECT}`,
    format: 'cjs',
  },
  mocha: {
    command: ['mocha', '--parallel', '--jobs=2', '--exit', 'first.test.js', 'second.test.js'],
    start: `
      import * as chai from 'chai';
      import { chaiRatify } from 'ratify-schema/chai';
      chai.use(chaiRatify);
      const test = it;
      const check = (value, schema) => chai.expect(value).to.conformTo(schema);`,
  },
  playwright: {
    command: ['playwright', 'test', '--workers=2'],
    start: `import { expect, test } from '@playwright/test'; ${PLAIN_EXPECT}`,
  },
  bun: { command: ['bun', 'test'], start: `import { expect, test } from 'bun:test'; ${PLAIN_EXPECT}` },
  node: {
    command: ['node', '--test', '--test-concurrency=2', '--test-force-exit'],
    start: `import { test } from 'node:test'; import { assertConforms as check } from 'ratify-schema';`,
  },
};

const SHARED = `
  import assert from 'node:assert';
  import { appendFileSync } from 'node:fs';
  import { openApi } from 'ratify-schema/json-schema';
  const api = openApi('openapi.yaml');
  const ada = { id: 1, name: 'Ada' };
  const answer = (status, body) =>
    ({ method: 'GET', url: '/v1/users/1', status, headers: { 'content-type': 'application/json' }, body });`;

// The timer would keep a worker alive for good, so the runner has to force its exit.
const PASSING = `
  test('users', () => {
    setInterval(() => {}, 1000);
    const user = api.response('GET', '/users/1', 200);
    for (let time = 0; time < 1499; time++) check(ada, user);
    check(answer(200, ada), api);
    assert.throws(() => check({}, api.response('POST', '/users', 422)));
    assert.throws(() => check(answer(500, {}), api));
  });`;

// A runner may try the file again, so each attempt leaves a mark.
const KILLED = `
  test('dies', () => {
    for (let time = 0; time < 500; time++) check(undefined, api.response('DELETE', '/users/1', 204));
    appendFileSync('attempts', '.');
    process.kill(process.pid, 'SIGKILL');
  });`;

/** Runs two test files under the command, and gives what it printed and stored. */
async function measure(project, runner, args, tests) {
  const { command, start, format = 'esm' } = RUNNERS[runner];
  const folder = mkdtempSync(join(project.directory, 'coverage-'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' }));
  cpSync(new URL('../../docs/fixtures/openapi.yaml', import.meta.url), join(folder, 'openapi.yaml'));
  for (const [name, test] of Object.entries(tests)) {
    const source = spelledFor(project, [SHARED, start, test].join('\n'));
    writeFileSync(join(folder, `${name}.test.js`), toJavaScript(source, format));
  }
  const path = [dirname(project.node), join(project.directory, 'node_modules/.bin'), process.env.PATH];
  const line = ['ratify-schema', 'coverage', '--out', 'out', '--', ...command, ...args];
  const { status, output } = await execute(line, folder, { PATH: path.join(delimiter) });
  assert.match(output, /API coverage: Users \(openapi\.yaml\)/);
  const { documents } = JSON.parse(readFileSync(join(folder, 'out/coverage.json'), 'utf8'));
  const counts = documents[0].responses.map((each) => [`${each.method} ${each.status}`, [each.passed, each.failed]]);
  return { folder, status, output, counts: Object.fromEntries(counts), undocumented: documents[0].undocumented };
}

/** Checks that run `ratify-schema coverage` around a real runner, and compare every count. */
export function checkCoverage(runner, ...args) {
  const name = ['coverage of', runner, ...args].join(' ');
  return [
    {
      title: `${name}, with a forced exit`,
      async run(project) {
        const { status, output, counts, undocumented } = await measure(project, runner, args, {
          first: PASSING,
          second: PASSING,
        });
        assert.equal(status, 0, output);
        assert.deepEqual(counts, {
          'POST 201': [0, 0],
          'POST 4XX': [0, 2],
          'GET 200': [3000, 0],
          'GET 404': [0, 0],
          'DELETE 204': [0, 0],
        });
        assert.deepEqual(undocumented, [{ method: 'GET', path: '/users/{id}', status: '500', count: 2 }]);
      },
    },
    {
      title: `${name}, with a killed worker`,
      async run(project) {
        const { folder, status, output, counts } = await measure(project, runner, args, {
          first: PASSING,
          second: KILLED,
        });
        assert.notEqual(status, 0, output);
        assert.deepEqual(counts['DELETE 204'], [500 * readFileSync(join(folder, 'attempts')).length, 0]);
      },
    },
  ];
}
