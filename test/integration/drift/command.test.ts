import { spawnSync, spawn as start } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { root, rootPackage } from '../../../scripts/packages.js';

const cli = join(root, rootPackage.manifest.bin['ratify-schema']);

let cwd: string;
beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'ratify-drift-'));
  cpSync(join(root, 'docs/fixtures/openapi.yaml'), join(cwd, 'openapi.yaml'));
});
afterEach(() => rmSync(cwd, { recursive: true, force: true }));

function spawn([command, ...args], folder = '') {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd: join(cwd, folder),
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  });
  return { status, stdout, stderr };
}

/** A test command whose tests are `code`. */
const tests = (code, options = "{ drift: 'drift.json' }") => [
  process.execPath,
  '-e',
  `const { assertConforms } = require(${JSON.stringify(join(root, 'dist/core/index.cjs'))});
   const { openApi } = require(${JSON.stringify(join(root, 'dist/json-schema/index.cjs'))});
   const api = openApi('openapi.yaml', ${options});
   const headers = { 'content-type': 'application/json' };
   const get = (status, body) => assertConforms({ method: 'GET', url: '/v1/users/1', status, headers, body }, api);
   ${code}`,
];

const ratify = (...args) => [process.execPath, cli, ...args];
const drift = (flags, command) => spawn(ratify('drift', ...flags, '--', ...command));
const read = (path = 'drift.json') => readFileSync(join(cwd, path), 'utf8');
const write = (accepted) => writeFileSync(join(cwd, 'drift.json'), JSON.stringify({ version: 1, accepted }));

const NULL_NAME =
  "get(200, { id: 1, name: null }); assertConforms({ id: 2, name: null }, api.response('POST', '/users', 201));";
const ERRORS = "get(403, {}); get(500, { error: 'Down' });";
const status = (found, more?) => ({ at: 'GET /users/{id}', in: 'response', rule: 'status', found, ...more });

test('lists new and stale drift, server errors first, and exits 1', () => {
  const gone = { at: '#/components/schemas/Order/properties/total', in: 'response', rule: 'type', found: 'string' };
  write([status('403'), status('410'), gone, { ...status('403'), at: 'DELETE /users/{id}' }]);
  const before = read();
  const { stdout, ...rest } = drift([], tests(NULL_NAME + ERRORS));
  expect(stdout).toMatchInlineSnapshot(`
    "
    API drift: Users (openapi.yaml)
      2 new, 1 accepted, 2 stale, 1 not reached

      New
        GET /users/{id}  openapi.yaml:24  once
          /status: expected 200 or 404, got 500, with the body {"error":"Down"}
        User.name  openapi.yaml:54  2 times, in 2 operations
          /body/name: expected String, got null
          If the server is right, add nullable: true

      Stale
        Order.total  type, found string  no longer in the document
        GET /users/{id}  status, found 410

    Checked 4 responses
      2 had a body that no schema describes
        GET /users/{id}
        To check them, add schemas to the document. apiSnapshot() describes any body that is JSON
      1 answered a request whose headers the client did not show
        GET /users/{id}
        To check them, use watchServers(), or watch() on the client
    "
  `);
  expect(rest).toEqual({
    status: 1,
    stderr: 'ratify-schema: There is new drift. Mend the server or the document, or run this again with --accept\n',
  });
  expect(read()).toBe(before);
});

test('--accept makes the tests pass without the command, and nothing new with them', () => {
  expect(spawn(tests(NULL_NAME + ERRORS)).status).toBe(1);
  expect(drift(['--accept'], tests(NULL_NAME + ERRORS))).toMatchObject({ status: 0, stderr: '' });
  const accepted = read();
  expect(JSON.parse(accepted).accepted).toHaveLength(3);
  expect(spawn(tests(ERRORS + NULL_NAME)).status).toBe(0);
  expect(spawn(tests('get(200, { id: 1, name: 5 })')).stderr).toContain('/body/name: expected');

  rmSync(join(cwd, 'drift.json'));
  drift(['--accept'], tests(ERRORS + NULL_NAME + ERRORS));
  expect(read()).toBe(accepted);
});

test('--prune takes out what is stale, and keeps or prints each note', () => {
  const kept = [{ ...status('403'), at: 'DELETE /users/{id}' }, status('403', { note: 'For guests' })];
  write([status('410', { note: 'Old ids' }), ...kept]);
  const { status: exit, stdout } = drift(['--prune'], tests('get(403, {})'));
  expect(exit).toBe(0);
  expect(stdout).toContain('    GET /users/{id}  status, found 410\n      Note: Old ids\n');
  expect(stdout).toContain('\ndrift.json: 0 added, 1 removed\n  GET /users/{id} had the note "Old ids"\n');
  expect(JSON.parse(read()).accepted).toEqual(kept);
  expect(drift([], tests('get(200, { id: 1, name: "Ada" })'))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 stale'),
  });
});

test('tests that fail or are killed give their status, and no file is written', () => {
  for (const [end, exit] of [
    ['process.exit(3)', 3],
    ["process.kill(process.pid, 'SIGKILL')", 137],
  ]) {
    expect(drift(['--accept', '--out', 'out'], tests(ERRORS + end))).toMatchObject({
      status: exit,
      stderr: 'ratify-schema: The tests failed, so no file was changed\n',
    });
  }
  expect(spawn(ratify('drift', '--accept', '--from', 'out')).status).toBe(2);
  expect(existsSync(join(cwd, 'drift.json'))).toBe(false);
});

test.runIf(process.platform !== 'win32')('a write that runs out of room leaves the old file whole', () => {
  write([status('403', { note: 'x'.repeat(5000) })]);
  const before = read();
  drift(['--out', 'out'], tests(ERRORS));
  const limited = spawn(['sh', '-c', 'ulimit -f 2; exec "$@"', 'sh', ...ratify('drift', '--accept', '--from', 'out')]);
  expect(limited).toMatchObject({
    status: 2,
    stderr: 'ratify-schema: Cannot write "drift.json": EFBIG. It is as it was\n',
  });
  expect(read()).toBe(before);
  expect(readdirSync(cwd).sort()).toEqual(['drift.json', 'openapi.yaml', 'out']);
});

test('shards give what one run does, and an entry that one of them needs is not stale', () => {
  write([status('403'), status('410')]);
  const whole = drift([], tests(NULL_NAME + ERRORS + NULL_NAME));
  drift(['--out', 'a'], tests(NULL_NAME + ERRORS));
  drift(['--out', 'b'], tests(NULL_NAME));
  expect(spawn(ratify('drift', '--from', 'b', '--from', 'a'))).toEqual(whole);
  drift(['--out', 'a'], tests('get(403, {})'));
  expect(spawn(ratify('drift', '--accept', '--prune', '--from', 'a', '--from', 'b')).status).toBe(0);
  expect(JSON.parse(read()).accepted.map(({ found }) => found)).toEqual(['null', '403']);
});

describe('only a whole, clean run changes a file', () => {
  const OK = "get(200, { id: 1, name: 'Ada' });";
  const STALE = 'That can make what is needed look stale, so no file was changed\n';
  const begin = (...args) => start(process.execPath, [cli, 'drift', ...args], { cwd });
  let before: string;
  beforeEach(() => {
    write([status('403', { note: 'For guests' })]);
    before = read();
  });

  test.for([
    [['--prune'], 'get(503, {})', 1, `There is a new server error. ${STALE}`],
    [['--prune', '--accept'], 'get(503, {})', 2, `There is a new server error. ${STALE}`],
    [['--prune'], 'get(401, {})', 1, `There is new drift. ${STALE}`],
    [
      ['--prune'],
      `${OK} require('fs').rmSync(process.env.RATIFY_DRIFT_DIR + '/RATIFY_DRIFT_DIR.json')`,
      2,
      'A test process could not write its records, so no file was changed\n',
    ],
  ])('%s after %s', ([flags, code, exit, reason]) => {
    const { status, stderr } = drift(flags, tests(code));
    expect([status, stderr.split('ratify-schema: ').at(-1), read()]).toEqual([exit, reason, before]);
  });

  test.for([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('not one that was sent %s, though its handler exits 0', async ([signal, exit]) => {
    const code = `${OK} process.on('${signal}', () => process.exit(0)); setTimeout(() => {}, 60000); console.log('ready')`;
    const child = begin('--prune', '--out', 'out', '--', ...tests(code));
    await once(child.stdout, 'data');
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([exit, null]);
    expect(spawn(ratify('drift', '--prune', '--from', 'out'))).toMatchObject({
      status: 2,
      stderr: 'ratify-schema: The tests were interrupted in "out", so no file was changed\n',
    });
    expect(spawn(ratify('drift', '--from', 'out')).status).toBe(2);
    expect(read()).toBe(before);
  });

  describe.for([
    ['has a syntax error', (path) => writeFileSync(path, 'a: [')],
    ['is empty', (path) => writeFileSync(path, '')],
    ['is missing', (path) => rmSync(path)],
  ])('not one where a file %s', ([, spoil]) => {
    // The test reaches the entry for 403 and does not need it, so only the unreadable file keeps it.
    const prune = () => {
      const { status, stderr } = drift(['--prune', '--accept'], tests(OK));
      return [status, stderr.split('ratify-schema: ').at(-1), read()];
    };
    beforeEach(() => {
      writeFileSync(join(cwd, 'part.yaml'), 'Part: { type: string }');
      writeFileSync(
        join(cwd, 'openapi.yaml'),
        read('openapi.yaml').replace('  schemas:\n', '$&    Part: { $ref: "part.yaml#/Part" }\n'),
      );
    });

    test('that the document refers to, though no test needs it', () => {
      spoil(join(cwd, 'part.yaml'));
      expect(prune()).toEqual([2, `"part.yaml" cannot be read. ${STALE}`, before]);
    });

    test('that is the document, whether or not the tests catch the error', () => {
      spoil(join(cwd, 'openapi.yaml'));
      expect(prune()).toEqual([1, expect.any(String), before]);
      const [node, flag, code] = tests('');
      const { status } = drift(['--prune', '--accept'], [node, flag, `try { ${code} } catch {}`]);
      expect([status, read()]).toEqual([2, before]);
    });
  });

  test('a run waits for the one that is writing, and keeps its entry', async () => {
    writeFileSync(join(cwd, 'drift.json.lock'), '');
    const child = begin('--accept', '--', ...tests('get(401, {})'));
    await once(child.stdout, 'data');
    write([status('402')]);
    rmSync(join(cwd, 'drift.json.lock'));
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect(JSON.parse(read()).accepted.map(({ found }) => found)).toEqual(['401', '402']);
    expect(readdirSync(cwd).sort()).toEqual(['drift.json', 'openapi.yaml']);
  });

  test('with nothing to change, the file is not touched', () => {
    const { mtimeMs } = statSync(join(cwd, 'drift.json'));
    expect(drift(['--accept', '--prune'], tests('get(403, {})')).stdout).toContain('drift.json: nothing to change');
    expect([read(), statSync(join(cwd, 'drift.json')).mtimeMs]).toEqual([before, mtimeMs]);
  });

  test.runIf(process.platform !== 'win32')(
    'a rewrite keeps the mode, and a link even to a file that is not there',
    () => {
      rmSync(join(cwd, 'drift.json'));
      symlinkSync('real.json', join(cwd, 'drift.json'));
      drift(['--accept'], tests('get(401, {})'));
      chmodSync(join(cwd, 'real.json'), 0o660);
      drift(['--accept'], tests('get(402, {})'));
      expect(lstatSync(join(cwd, 'drift.json')).isSymbolicLink()).toBe(true);
      expect(statSync(join(cwd, 'real.json')).mode & 0o777).toBe(0o660);
      expect(JSON.parse(read('real.json')).accepted).toHaveLength(2);
    },
  );

  test('a file with a comment is read, but not rewritten', () => {
    writeFileSync(join(cwd, 'drift.json'), `\n// Ask the team first\n${before}`);
    expect(spawn(tests('get(403, {})')).status).toBe(0);
    expect(drift(['--accept'], tests('get(401, {})'))).toMatchObject({
      status: 2,
      stderr:
        'ratify-schema: "drift.json" has a comment on line 2, which a rewrite would lose. Move it to the "note" of its entry\n',
    });
    expect(read()).toContain('// Ask the team first');
  });

  test.for([
    [true, 'The tests of "../out" ran in "shop", and not in this folder, so no file was changed'],
    [
      false,
      'There is no "openapi.yaml" here, so "drift.json" was not written. Run this in the folder where the tests ran',
    ],
  ])('--from starts no file in another folder (in a package: %s)', ([isPackage, reason]) => {
    if (isPackage) writeFileSync(join(cwd, 'package.json'), '{ "name": "shop" }');
    drift(['--out', 'out'], tests('get(401, {})'));
    mkdirSync(join(cwd, 'elsewhere'));
    expect(spawn(ratify('drift', '--accept', '--from', '../out'), 'elsewhere')).toMatchObject({
      status: 2,
      stderr: `ratify-schema: ${reason}\n`,
    });
    expect(readdirSync(join(cwd, 'elsewhere'))).toEqual([]);
    expect(spawn(ratify('drift', '--accept', '--from', 'out')).status).toBe(0);
  });
});

describe('what a run checked', () => {
  const NOTHING =
    'ratify-schema: Nothing was checked. The tests must hold responses to openApi() or apiSnapshot(), as watchServers() and watch() do, in a process that inherits the variable RATIFY_DRIFT_DIR\n';

  test('names the first ten operations whose body no schema describes', () => {
    const code = `const names = [...'abcdefghijkl'];
      const paths = names.map((name) => ['/' + name, { get: { responses: { 200: { content: { 'application/json': {} } } } } }]);
      const bare = openApi({ openapi: '3.1.0', paths: Object.fromEntries(paths) });
      for (const name of [...names, 'a']) assertConforms({ method: 'GET', url: '/' + name, status: 200, headers, body: {}, request: { headers: {} } }, bare);
      assertConforms({ id: 1, name: 'Ada', password: 'enigma' }, api.schema('User'));`;
    const { status, stdout } = drift([], tests(code));
    expect([status, stdout.slice(stdout.indexOf('Checked')).split('\n')]).toEqual([
      0,
      [
        'Checked 13 responses and 1 other value',
        '  13 had a body that no schema describes',
        ...[...'abcdefghij'].map((name) => `    GET /${name}`),
        '    and 2 more operations',
        '    To check them, add schemas to the document. apiSnapshot() describes any body that is JSON',
        '',
      ],
    ]);
  });

  test('a run that checked nothing exits 2, and prunes nothing', () => {
    write([{ ...status('403'), at: 'GET /gone' }]);
    const before = read();
    expect(drift([], [process.execPath, '-e', ''])).toMatchObject({ status: 2, stderr: NOTHING });
    expect(drift(['--prune', '--out', 'out'], tests(''))).toMatchObject({ status: 2, stderr: NOTHING });
    expect(read()).toBe(before);
  });

  test('a shard that checked nothing leaves that to the merge', () => {
    expect(drift(['--out', 'a'], [process.execPath, '-e', '']).status).toBe(0);
    drift(['--out', 'b'], tests("get(200, { id: 1, name: 'Ada' })"));
    expect(spawn(ratify('drift', '--from', 'a'))).toMatchObject({ status: 2, stderr: NOTHING });
    expect(spawn(ratify('drift', '--from', 'a', '--from', 'b')).status).toBe(0);
  });
});

test('a document with no drift file is listed, and --accept says which option to add', () => {
  expect(drift(['--accept'], tests(ERRORS, '{}'))).toEqual({
    status: 2,
    stdout: expect.stringContaining('2 new'),
    stderr:
      'ratify-schema: "openapi.yaml" was opened with no drift file, so there is none to write. Give openApi() the option { drift: "openapi.drift.json" }\n',
  });
});

test('text from a server stays text', () => {
  const { stdout } = drift(
    [],
    tests("get(200, { id: 1, name: 'A', '\\x1b[2J\\n': '\\x1b[31m' })", "{ extraKeys: 'reject' }"),
  );
  expect(stdout).toContain('unexpected key');
  expect(stdout).not.toContain('\x1b');
});

test.each([
  ['drift', 'coverage'],
  ['coverage', 'drift'],
])('%s may run %s, which marks a response that drifted', (outer, inner) => {
  write([{ at: '#/components/schemas/User/properties/name', in: 'response', rule: 'type', found: 'null' }]);
  const flags = { drift: [], coverage: ['--out', 'out'] };
  const run = spawn(ratify(outer, ...flags[outer], '--', ...ratify(inner, ...flags[inner], '--', ...tests(NULL_NAME))));
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining('0 new, 1 accepted, 0 stale') });
  const { responses } = JSON.parse(read('out/coverage.json')).documents[0];
  expect(responses.filter(({ drifted }) => drifted === 1).map(({ status }) => status)).toEqual(['201', '200']);
});
