import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerSuite } from './runner-suite.js';

const SHARED = `
  import assert from 'node:assert';
  import { readFileSync } from 'node:fs';
  import { createServer } from 'node:http';
  import { watch } from 'ratify-schema/http';
  import { openApi } from 'ratify-schema/json-schema';
  const api = openApi('openapi.yaml', { drift: 'drift.json' });
  const user = api.response('GET', '/users/1', 200);`;

const MATCHED = `${SHARED}
  test('by the matcher', () => {
    check({ id: JSON.parse(readFileSync('id.json', 'utf8')), name: null }, user);
    checkNot({ id: 1.5, name: 'Ada' }, user);
  });`;

/** An attempt that a poll goes on from, and a row that a matcher passes over, fail no test and so are no drift. */
const PASSED_OVER = `${SHARED}
  test('passed over', async () => {
    const rows = [{ id: 'early', name: 'Ada' }, { id: 1, name: 'Ada' }];
    const withMatcher = typeof extended === 'undefined' ? expect : extended;
    withMatcher(rows).toContainEqual(withMatcher.toConformToSchema(user));
    await withMatcher.poll?.(() => rows.shift()).toConformToSchema(user);
    assert.equal(rows.length, withMatcher.poll ? 0 : 2);
  });`;

const WATCHED = `${SHARED}
  test('by watch', async () => {
    const server = createServer((_, response) => response.writeHead(403).end());
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    try {
      const response = await watch(fetch, api)('http://127.0.0.1:' + server.address().port + '/v1/users/1');
      assert.equal(response.status, 403);
    } finally {
      server.close();
    }
    check({ id: 1, name: null }, user);
  });`;

/** A check that goes from red to green with `ratify-schema drift` in a real runner, and to red again on a new fault. */
export function checkDrift(runner, ...args) {
  return {
    title: ['drift in', runner, ...args].join(' '),
    async run(project) {
      const hasMatchers = !['mocha', 'node'].includes(runner);
      const tests = { first: MATCHED, second: WATCHED, ...(hasMatchers && { third: PASSED_OVER }) };
      const { folder, run } = runnerSuite(project, runner, args, tests);
      const runWith = (id, ...before) => {
        writeFileSync(join(folder, 'id.json'), JSON.stringify(id));
        return run(...before);
      };
      const accepting = await runWith(1, 'ratify-schema', 'drift', '--accept', '--');
      assert.equal(accepting.status, 0, accepting.output);
      assert.match(accepting.output, /User\.name {2}openapi\.yaml:\d+ {2}2 times/);
      assert.deepEqual(JSON.parse(readFileSync(join(folder, 'drift.json'), 'utf8')).accepted, [
        { at: '#/components/schemas/User/properties/name', in: 'response', rule: 'type', found: 'null' },
        { at: 'GET /users/{id}', in: 'response', rule: 'status', found: '403' },
      ]);

      const green = await runWith(1);
      assert.equal(green.status, 0, green.output);
      const red = await runWith('one');
      assert.notEqual(red.status, 0, red.output);
      assert.match(red.output, /\(1 mismatch\)\s+\/id: expected an integer, got "one"/);
    },
  };
}
