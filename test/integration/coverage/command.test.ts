import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { root, rootPackage } from '../../../scripts/packages.js';

const cli = join(root, rootPackage.manifest.bin['ratify-schema']);
const versionOne = join(root, 'packages/json-schema/test/coverage/fixtures/version-1');

let cwd: string;
beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'ratify-command-'));
  cpSync(join(root, 'docs/fixtures/openapi.yaml'), join(cwd, 'openapi.yaml'));
});
afterEach(() => rmSync(cwd, { recursive: true, force: true }));

function run(args, { env, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1', ...env },
    ...options,
  });
  return { status, stdout, stderr };
}

/** The end of a call whose tests are `code`. */
const tests = (code) => [
  '--',
  process.execPath,
  '-e',
  `const { conforms } = require(${JSON.stringify(join(root, 'dist/core/index.cjs'))});
   const { openApi } = require(${JSON.stringify(join(root, 'dist/json-schema/index.cjs'))});
   const user = () => conforms({ id: 1, name: 'Ada' }, openApi('openapi.yaml').response('GET', '/users/1', 200));
   const gone = () => conforms('', openApi('openapi.yaml').response('DELETE', '/users/1', 204));
   ${code}`,
];

const read = (path) => readFileSync(join(cwd, path), 'utf8');
const storedIn = (folder) => JSON.parse(read(`${folder}/coverage.json`));
function write(path, text) {
  mkdirSync(dirname(join(cwd, path)), { recursive: true });
  writeFileSync(join(cwd, path), text);
}

test('--help and --version', () => {
  expect(run(['--version'])).toEqual({ status: 0, stdout: `${rootPackage.manifest.version}\n`, stderr: '' });
  for (const args of [['--help'], ['coverage', '-h']]) {
    expect(run(args)).toEqual({ status: 0, stdout: expect.stringContaining('--ignore <pattern>'), stderr: '' });
  }
});

describe('the test command', () => {
  test('has its arguments and streams as they are, and then comes the report', () => {
    const code = `user(); console.log(process.argv.slice(1), require('fs').readFileSync(0, 'utf8')); console.error('oh')`;
    expect(run(['coverage', ...tests(code), '--', '--help', 'a $b'], { input: 'typed' })).toEqual({
      status: 0,
      stderr: 'oh\n',
      stdout: `[ '--help', 'a $b' ] typed

API coverage: Users (openapi.yaml)
  ████░░░░░░░░░░░░░░░░  1 of 5 responses covered (20%)

  Not covered
    POST    /users       201, 4XX
    GET     /users/{id}  404
    DELETE  /users/{id}  204

`,
    });
    expect(readdirSync(cwd)).toEqual(['openapi.yaml']);
  });

  test('records in a fresh folder, which is gone afterwards', () => {
    const code = `const path = process.env.RATIFY_COVERAGE_DIR; console.error(JSON.stringify([path, require('fs').readdirSync(path)])); user()`;
    const [folder, held] = JSON.parse(run(['coverage', ...tests(code)], { env: { RATIFY_COVERAGE_DIR: cwd } }).stderr);
    expect([held, existsSync(folder)]).toEqual([['RATIFY_COVERAGE_DIR.json'], false]);
  });

  test('loses no count of a long loop when it exits at once', () => {
    const code = `const none = openApi('openapi.yaml').response('DELETE', '/users/1', 204);
      for (let time = 0; time < 5000; time++) conforms('', none);
      process.exit(0)`;
    run(['coverage', '--out', 'out', ...tests(code)]);
    expect(storedIn('out').documents[0].responses.at(-1)).toMatchObject({ status: '204', passed: 5000 });
  });

  test('finds no timer of the recorder among its fake ones', () => {
    const code = `require('timers').setTimeout = () => process.exit(9); user()`;
    expect(run(['coverage', ...tests(code)]).status).toBe(0);
  });

  test.for(['SIGTERM', 'SIGINT', 'SIGHUP'])('is sent %s, and is still reported on', async (signal) => {
    const code = `user(); process.on('${signal}', () => { gone(); process.exit(7); }); setTimeout(() => {}, 60000); console.log('ready')`;
    const child = spawn(process.execPath, [cli, 'coverage', '--out', 'out', ...tests(code)], { cwd });
    await once(child.stdout, 'data');
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([7, null]);
    expect(storedIn('out').documents[0].covered).toBe(2);
  });
});

const BELOW = 'ratify-schema: Coverage of openapi.yaml is 20%, below the minimum of 20.1%\n';
const LOST = 'openApi({ openapi: "3.1.0", paths: { "/": { $ref: "#/nowhere" } } })';
const HALF_LOST = `conforms('', openApi({ openapi: '3.1.0', paths: { '/a': { get: { responses: { 204: {} } } }, '/lost': { $ref: '#/nowhere' } } }).response('GET', '/a', 204))`;
const HALF =
  'ratify-schema: Coverage of the parsed document "" is 50%, below the minimum of 100%, counting 1 unreadable part of the document as not covered\n';
const NO_DOCUMENT =
  'ratify-schema: No OpenAPI document was opened, so there is nothing to report. The tests must call openApi(), in a process that inherits the variable RATIFY_COVERAGE_DIR\n';

test.for([
  ['exactly --min', ['--min', '20'], 'user()', 0, ''],
  ['below --min', ['--min=20.1'], 'user()', 1, BELOW],
  ['failed tests', [], 'user(); process.exit(5)', 5, ''],
  ['failed tests, below --min', ['--min=20.1'], 'user(); process.exit(5)', 5, BELOW],
  ['killed tests', [], 'user(); process.kill(process.pid, "SIGKILL")', 137, ''],
  ['no document', [], '', 2, NO_DOCUMENT],
  ['failed tests and no document', [], 'process.exit(5)', 5, NO_DOCUMENT],
  ['the rest ignored', ['--min=100', '--ignore=POST', '--ignore=4xx', '--ignore=204'], 'user()', 0, ''],
  [
    'one of two documents below --min',
    ['--min=10'],
    'user(); openApi({ openapi: "3.1.0", info: { title: "Bank" }, paths: { "/": { get: { responses: { 200: {} } } } } })',
    1,
    'ratify-schema: Coverage of the parsed document "Bank" is 0%, below the minimum of 10%\n',
  ],
  ['only what is covered', ['--min=100', '--only=GET 200'], 'user()', 0, ''],
  ['--ignore within --only', ['--min=100', '--only=GET', '--only=DELETE', '--ignore=404'], 'user(); gone()', 0, ''],
  [
    'a gap within --only',
    ['--min=100', '--only=GET'],
    'user()',
    1,
    'ratify-schema: Coverage of openapi.yaml is 50%, below the minimum of 100%\n',
  ],
  [
    'an --only that matches nothing',
    ['--min=100', '--only=PUT'],
    'user()',
    2,
    'ratify-schema: --only "PUT" matches no documented response\n',
  ],
  [
    'patterns that leave nothing',
    ['--min=100', '--only=GET', '--ignore=GET'],
    'user()',
    1,
    'ratify-schema: There are no responses left to cover, so the minimum of 100% is not met\n',
  ],
  [
    'patterns that leave nothing of a second document',
    ['--min=100', '--only=GET /users/* 200'],
    `user(); ${HALF_LOST}`,
    0,
    '',
  ],
  ['exactly --min-fields', ['--min-fields=28.5'], 'user()', 0, ''],
  [
    '--min-fields with no fields left',
    ['--min-fields=100', '--only=DELETE'],
    'user()',
    1,
    'ratify-schema: There are no fields left to cover, so the minimum of 100% is not met\n',
  ],
  [
    'below --min-fields',
    ['--min-fields=90'],
    'user()',
    1,
    'ratify-schema: Field coverage of openapi.yaml is 28.5%, below the minimum of 90%\n',
  ],
  ['no path that can be read', [], LOST, 0, ''],
  [
    '--min with no path that can be read',
    ['--min=100'],
    LOST,
    1,
    'ratify-schema: Coverage of the parsed document "" is 0%, below the minimum of 100%, counting 1 unreadable part of the document as not covered\n',
  ],
  ['one of two paths unreadable', ['--min=100'], HALF_LOST, 1, HALF],
  ['an unreadable path that --only may mean', ['--min=100', '--only=GET'], HALF_LOST, 1, HALF],
  ['an unreadable path within --min', ['--min=50'], HALF_LOST, 0, ''],
  ['an unreadable path that is ignored', ['--min=100', '--ignore=/lost'], HALF_LOST, 0, ''],
  [
    'records that could not be written',
    [],
    'user(); require("fs").rmSync(process.env.RATIFY_COVERAGE_DIR + "/RATIFY_COVERAGE_DIR.json")',
    2,
    'ratify-schema: A test process could not write its records, so the report is incomplete\n',
  ],
  ['a second document with no responses', ['--min=10'], 'user(); openApi({ openapi: "3.1.0" })', 0, ''],
  [
    'a file whose operations change',
    [],
    'user(); require("fs").writeFileSync("openapi.yaml", "openapi: 3.1.0"); openApi("openapi.yaml")',
    2,
    'ratify-schema: The operations of openapi.yaml changed while the tests ran: "POST /users 201" was not always in it\n',
  ],
])('the exit status for %s', ([, options, code, status, stderr]) => {
  expect(run(['coverage', ...options, ...tests(code)])).toMatchObject({ status, stderr });
});

const EXAMPLE = 'as in: ratify-schema coverage -- vitest run';

test.for([
  ['', `Say what to do. The commands are: coverage, drift. Run one ${EXAMPLE}`],
  ['cover', `There is no command "cover". The commands are: coverage, drift. Run one ${EXAMPLE}`],
  ['coverage', `The test command is missing. It goes after --, ${EXAMPLE}`],
  ['coverage --min 5 --', `The test command is missing. It goes after --, ${EXAMPLE}`],
  [
    'coverage jest --ci -v',
    `Did not expect "jest". An option takes one value, and the test command goes after --, ${EXAMPLE}`,
  ],
  ['coverage --mni 5 -- node', 'There is no option "--mni". The nearest is --min'],
  ['coverage --fields=yes -- node', '--fields takes no value'],
  ['coverage --min-fields most -- node', '--min-fields must be a number from 0 to 100, got "most"'],
  ['coverage --min -- node', '--min needs a value'],
  ['coverage --out --min 5 -- node', '--out needs a value'],
  ['coverage --min 5 --min 6 -- node', '--min may be given only once'],
  ...['101', '-1', 'most', '0x10'].map((min) => [
    `coverage --min ${min} -- node`,
    `--min must be a number from 0 to 100, got "${min}"`,
  ]),
  [
    'coverage --ignore users/1 -- node',
    `--ignore takes a method, a path and a status, or some of them, as in 'GET /health' or 5XX, got "users/1"`,
  ],
  ['coverage --out openapi.yaml -- node', '--out "openapi.yaml": it is not a folder'],
  [
    'coverage --from a -- node',
    'Give a test command or --from, but not both: --from merges earlier runs, and runs nothing',
  ],
  ['coverage --from a', '--from "a": there is no such folder'],
  ['coverage --from .', '--from ".": it has no coverage.json. Name the --out folder of a run that came to its end'],
  [
    'coverage --from openapi.yaml',
    '--from "openapi.yaml": it is not a folder. Name the folder that holds coverage.json',
  ],
  [
    'coverage -- ./absent',
    'There is no command "./absent". To find the commands of installed packages, start ratify-schema through npx or a script in package.json',
  ],
  [
    'coverage -- TZ=UTC node',
    'There is no command "TZ=UTC". No shell reads the test command, so give its words unquoted, and set variables before ratify-schema',
  ],
])('"%s" is a wrong call', ([line, message]) => {
  expect(run(line.split(' ').filter(Boolean))).toEqual({
    status: 2,
    stdout: '',
    stderr: `ratify-schema: ${message}\n`,
  });
});

test('an --ignore that matches nothing is an error, and the results are kept', () => {
  const ignores = ['--ignore', 'GET /user/{id}', '--ignore', '5XX', '--ignore', '404'];
  expect(run(['coverage', '--out', 'out', ...ignores, ...tests('user()')])).toMatchObject({
    status: 2,
    stderr:
      'ratify-schema: --ignore "GET /user/{id}" matches no documented response. The nearest are: "GET /users/{id}", "DELETE /users/{id}", "POST /users"\n' +
      'ratify-schema: --ignore "5XX" matches no documented response\n',
  });
  expect(storedIn('out').documents).toMatchObject([{ covered: 1, total: 4 }]);
});

test('--out overwrites only its own three files', () => {
  write('out/notes.txt', 'mine');
  write('out/coverage.md', 'old');
  symlinkSync('notes.txt', join(cwd, 'out/index.html'));
  expect(run(['coverage', '--out', 'out', ...tests('user()')]).stdout).toContain('Full report: out/index.html');
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual(['coverage.json', 'coverage.md', 'index.html', 'notes.txt']);
  const starts = ['notes.txt', 'coverage.md', 'index.html'].map((name) => read(`out/${name}`).split('\n')[0]);
  expect(starts).toEqual(['mine', '## API coverage: Users', '<!doctype html>']);
});

describe('--from', () => {
  /** Runs a shard in a checkout of its own, and gives the options that name its results. */
  function shard(checkout, code, options = [], edit = (text) => text) {
    write(`${checkout}/openapi.yaml`, edit(read('openapi.yaml')));
    expect(run(['coverage', '--out', 'out', ...options, ...tests(code)], { cwd: join(cwd, checkout) }).status).toBe(0);
    return ['--from', `${checkout}/out`];
  }

  test('adds up one file from different checkouts, and a parsed document', () => {
    const bank = 'openApi({ openapi: "3.1.0", info: { title: "Bank" } });';
    const first = shard('a', `${bank} user()`, ['--ignore=404', '--ignore=201']);
    const second = shard('deep/b', `${bank} user(); gone()`, ['--ignore=404']);
    expect(run(['coverage', ...first, ...second, ...first, '--ignore=POST 4XX', '--min=66', '--out=all']).status).toBe(
      0,
    );
    const [users, ...others] = storedIn('all').documents;
    expect(users).toEqual({
      file: 'openapi.yaml',
      title: 'Users',
      covered: 2,
      total: 3,
      responses: [
        { method: 'POST', path: '/users', status: '201', passed: 0, failed: 0, ignored: false },
        { method: 'POST', path: '/users', status: '4XX', passed: 0, failed: 0, ignored: true },
        { method: 'GET', path: '/users/{id}', status: '200', passed: 2, failed: 0, ignored: false },
        { method: 'GET', path: '/users/{id}', status: '404', passed: 0, failed: 0, ignored: true },
        { method: 'DELETE', path: '/users/{id}', status: '204', passed: 1, failed: 0, ignored: false },
      ],
      undocumented: [],
    });
    expect(others).toMatchObject([{ file: null, title: 'Bank' }]);
  });

  test('finds no report of the last run once a shard has died early', () => {
    const folder = shard('a', 'user()');
    expect(run(['coverage', '--out', 'a/out', ...tests('process.exit(1)')]).status).toBe(1);
    expect(readdirSync(join(cwd, 'a/out'))).toEqual([]);
    expect(run(['coverage', ...folder]).status).toBe(2);
  });

  test('reports on a shard whose tests failed, but fails, as does a merge of that merge', () => {
    const first = shard('a', 'user()');
    run(['coverage', '--out', 'b', ...tests('gone(); process.exit(1)')]);
    expect(run(['coverage', ...first, '--from', 'b', '--out', 'all'])).toEqual({
      status: 2,
      stdout: expect.stringContaining('2 of 5 responses covered'),
      stderr: 'ratify-schema: The tests failed in "b", so the report is incomplete\n',
    });
    expect(run(['coverage', '--from', 'all']).status).toBe(2);
  });

  test('refuses a file whose operations differ', () => {
    const first = shard('a', 'user()');
    const second = shard('b', 'user()', [], (text) => text.replace('204:', '200: {}\n        204:'));
    expect(run(['coverage', ...first, ...second])).toEqual({
      status: 2,
      stdout: '',
      stderr:
        'ratify-schema: Cannot merge openapi.yaml, as its operations differ: "DELETE /users/{id} 200" is in "b/out" but not in "a/out". Run every shard on the same version of it\n',
    });
  });

  describe('with --fields', () => {
    const seeing = (
      path,
      body,
    ) => `const json = (schema) => ({ get: { responses: { 200: { content: { 'application/json': { schema } } } } } });
      const paths = { '/a': json({ $ref: '#/A' }), '/b': json({ $ref: '#/B' }) };
      const api = openApi({ openapi: '3.1.0', paths, A: { properties: { x: {}, y: {} } }, B: { enum: [1, 2] } });
      conforms(${JSON.stringify(body)}, api.response('GET', '${path}', 200))`;

    test('adds up what each shard saw, even in a response that it left out', () => {
      const first = shard('a', seeing('/a', { x: 1 }), ['--fields']);
      const second = shard('b', seeing('/b', 2), ['--fields', '--ignore=/b']);
      expect(storedIn('b/out').documents[0].fields).toMatchObject({ covered: 0, total: 2 });
      expect(run(['coverage', ...first, ...second, '--min-fields=50', '--out=all']).status).toBe(0);
      expect(storedIn('all').documents[0].fields).toEqual({
        covered: 2,
        total: 4,
        units: [
          { at: '#/A/properties/x', kind: 'property', covered: true },
          { at: '#/A/properties/y', kind: 'property', covered: false },
          { at: '#/B/enum/0', kind: 'value', covered: false },
          { at: '#/B/enum/1', kind: 'value', covered: true },
        ],
      });
      expect(run(['coverage', '--from=all', '--fields', '--only=/b']).stdout).toContain('1 of 2 fields covered');
    });

    test('refuses a shard that was recorded without it, which still merges without it', () => {
      const shards = [...shard('a', 'user()', ['--fields']), ...shard('b', 'gone()')];
      expect(run(['coverage', '--fields', ...shards])).toEqual({
        status: 2,
        stdout: '',
        stderr: 'ratify-schema: --from "b/out": it was recorded without --fields. Run that shard again with it\n',
      });
      expect(run(['coverage', ...shards, '--out=all']).status).toBe(0);
      expect(Object.keys(storedIn('all').documents[0])).toEqual(Object.keys(storedIn('b/out').documents[0]));
    });

    test('refuses a file whose fields differ', () => {
      const first = shard('a', 'user()', ['--fields']);
      const second = shard('b', 'user()', ['--fields'], (text) => text.replace('city:', 'town: {}\n        city:'));
      expect(run(['coverage', '--fields', ...first, ...second])).toMatchObject({
        status: 2,
        stderr:
          'ratify-schema: Cannot merge openapi.yaml, as its fields differ: "#/components/schemas/Address/properties/town" is not in "a/out". Run every shard on the same version of it\n',
      });
    });
  });

  // Users keep these files, so the fixture must never be edited to make this pass.
  test('reads version 1, and writes it back as it was', () => {
    expect(run(['coverage', '--from', versionOne, '--out', 'out']).status).toBe(0);
    expect(storedIn('out')).toEqual(JSON.parse(readFileSync(join(versionOne, 'coverage.json'), 'utf8')));
  });

  test('adds what release 0.2.0 wrote to a new run, for a file and for a parsed document', () => {
    const released = join(versionOne, '../0.2.0');
    const bank = `conforms(1, openApi(require(${JSON.stringify(join(released, 'bank.json'))})).response('GET', '/sum', 200));`;
    const fresh = shard('a', `${bank} user(); gone()`);
    for (const folders of [
      ['--from', released, ...fresh],
      [...fresh, '--from', released],
    ]) {
      expect(run(['coverage', ...folders, '--out', 'out']).status).toBe(0);
      expect(storedIn('out').documents).toMatchObject([
        { file: 'openapi.yaml', covered: 2 },
        { title: 'Bank', checkedDigest: expect.any(String), responses: [{ passed: 2 }] },
      ]);
    }
  });

  test('passes over keys that it does not know', () => {
    write(
      'a/coverage.json',
      readFileSync(join(versionOne, 'coverage.json'), 'utf8')
        .replaceAll('{', '{"new":1,')
        .replaceAll('{"new":1,id', '{id'),
    );
    expect(run(['coverage', '--from', 'a', '--from', versionOne, '--out', 'out']).status).toBe(0);
    expect(storedIn('out').documents[0]).toMatchObject({
      responses: [{ passed: 6 }, {}],
      undocumented: [{ count: 2 }],
    });
  });

  test.for([
    ['{"version":2}', 'its coverage.json is of version 2, and this release reads version 1. Upgrade ratify-schema'],
    ['{"version":1,"docu', 'cannot read its coverage.json: it is not whole JSON'],
    [
      '{"version":1,"documents":7}',
      'its coverage.json is not one that ratify-schema wrote. /documents: expected an array, got 7',
    ],
  ])('refuses %s', ([text, reason]) => {
    write('a/coverage.json', text);
    expect(run(['coverage', '--from', 'a'])).toEqual({
      status: 2,
      stdout: '',
      stderr: `ratify-schema: --from "a": ${reason}\n`,
    });
  });
});
