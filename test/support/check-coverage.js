import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerSuite } from './runner-suite.js';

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
  const { folder, run } = runnerSuite(project, runner, args, {
    first: SHARED + tests.first,
    second: SHARED + tests.second,
  });
  const { status, output } = await run('ratify-schema', 'coverage', '--out', 'out', '--');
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
