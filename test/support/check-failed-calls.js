import assert from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { execute } from './execute.js';
import { spelledFor, toJavaScript } from './rewrite-source.js';
import { runTests } from './run-tests.js';

/** Under `--no-isolate` this module, like the entry, runs only for the first test file. */
const HELPERS = `
  import { createServer } from 'node:http';
  import { httpResponse, watch } from 'ratify-schema/http';
  export const user = httpResponse({ body: { id: Number } });
  export const call = watch(async (id) => Response.json({ id }), user);
  export const swallow = (id) => call(id).catch(() => {});
  export async function serve(id, status = 200) {
    const server = createServer((_, response) => {
      response.writeHead(status, { 'content-type': 'application/json', connection: 'close' }).end(JSON.stringify({ id }));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    await (await fetch('http://127.0.0.1:' + server.address().port)).text();
    server.close();
  }`;

const WATCH_SERVERS = `
  import { watchServers } from 'ratify-schema/http';
  import { user } from './helpers.js';
  watchServers(user);`;

const START = `
  import assert from 'node:assert';
  import { assertCallsConformed, httpResponse, watchServers } from 'ratify-schema/http';
  import { call, serve, swallow } from './helpers.js';
  const once = globalThis.beforeAll ?? globalThis.before;`;

const CALLS = `
  it('conforms', () => call(1));
  it('swallowed', () => swallow('a'));
  it('rejected', () => call('b'));
  it('taken', async () => {
    await swallow('c');
    assert.throws(assertCallsConformed, /got "c"/);
  });
  describe('with a hook of its own', () => {
    afterEach(assertCallsConformed);
    it('swallowed before the hook', () => swallow('d'));
    it('rejected before the hook', () => call('e'));
  });
  it('after them all', () => {});`;

const SERVERS = `
  it('served well', () => serve(1));
  it('served badly', () => serve('f'));
  describe('served in a hook', () => {
    once(() => serve('g'));
    it('first after the hook', () => {});
    it('second after the hook', () => {});
  });
  it('served with status 201', () => serve(1, 201));
  describe('with a watch of its own', () => {
    once(() => void watchServers(httpResponse({ status: 200 })));
    it('served with status 202', () => serve(1, 202));
  });`;

const failure = (line) => [`Response does not conform to the schema (1 mismatch)\n\n  ${line}`];
const badId = (id) => failure(`/body/id: expected Number, got "${id}"`);

const OF_CALLS = {
  conforms: [],
  swallowed: badId('a'),
  rejected: badId('b'),
  taken: [],
  'swallowed before the hook': badId('d'),
  'rejected before the hook': badId('e'),
  'after them all': [],
};

// The second file's status 201 passes only if the first file's own watch has stopped.
const OF_SERVERS = {
  'served well': [],
  'served badly': badId('f'),
  'first after the hook': badId('g'),
  'second after the hook': [],
  'served with status 201': [],
  'served with status 202': failure('/status: expected 200, got 202, with the body { id: Number }'),
};

/** By runner: the format of its files, its set-up file's first line, and the arguments that load that file. */
const RUNNERS = {
  vitest: { format: 'esm', entry: "import 'ratify-schema/vitest';", load: (folder) => ['--root', folder] },
  jest: { format: 'cjs', entry: "import 'ratify-schema/jest';", load: (folder) => ['--config', `${folder}/jest.json`] },
  mocha: {
    format: 'esm',
    entry: '',
    load: (folder, entry) => ['--require', entry, '--require', `./${folder}/setup.js`, `${folder}/*.test.js`],
  },
};

/** Writes a suite whose set-up file loads the runner's entry, or `entry` in its place. Gives the arguments that run it. */
export function suiteWithEntry(project, runner, setup, tests, entry = RUNNERS[runner].entry) {
  const { format, load } = RUNNERS[runner];
  const folder = mkdtempSync(join(project.directory, 'calls-'));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const writeCode = (name, code) => write(name, toJavaScript(spelledFor(project, code), format));
  write('package.json', JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' }));
  write('jest.json', JSON.stringify({ transform: {}, setupFilesAfterEnv: ['./setup.js'] }));
  // Vitest would otherwise transform a linked package, which it does not do to an installed one.
  const test = "{ globals: true, setupFiles: ['setup.js'], server: { deps: { external: [/\\/dist\\//] } } }";
  write('vitest.config.mjs', `export default { test: ${test} };`);
  writeCode('helpers.js', HELPERS);
  writeCode('watch.js', WATCH_SERVERS);
  writeCode('setup.js', entry + setup);
  for (const [name, code] of Object.entries(tests)) writeCode(`${name}.test.js`, START + code);
  // Mocha looks for a package from where it is installed, which for a linked project is the workspace.
  writeCode('hooks.js', "export { mochaHooks } from 'ratify-schema/mocha';");
  const installed = spelledFor(project, "'ratify-schema/mocha'").slice(1, -1);
  return load(basename(folder), project.source ? installed : join(folder, 'hooks.js'));
}

const byTitle = (outcomes) => outcomes.toSorted((a, b) => a.title.localeCompare(b.title));

/** Checks that a runner's entry fails each test whose watched call or server failed, once, and no other test. */
export function checkFailedCalls(runner, ...args) {
  const cases = [
    ['calls', '', CALLS, OF_CALLS],
    ['calls and servers', WATCH_SERVERS, CALLS + SERVERS, { ...OF_CALLS, ...OF_SERVERS }],
  ];
  return cases.map(([name, setup, tests, expected]) => ({
    title: [`the entry fails tests for their ${name} in`, runner, ...args].join(' '),
    async run(project) {
      // Three files, so that one of two workers runs a second.
      const inSuite = `describe('a file', () => { ${tests} });`;
      const load = suiteWithEntry(project, runner, setup, { first: inSuite, second: inSuite, third: inSuite });
      const outcomes = await runTests(runner, project.directory, [...load, ...args], { node: project.node });
      const ofOneFile = Object.entries(expected).map(([title, failures]) => ({ title, failures }));
      assert.deepEqual(byTitle(outcomes), byTitle([...ofOneFile, ...ofOneFile, ...ofOneFile]));
    },
  }));
}

/** Runs one test file under the entry and `watchServers`, and gives the exit status and what the runner printed. */
export function runWithEntry(project, runner, tests, ...args) {
  return runSuite(project, runner, [...suiteWithEntry(project, runner, WATCH_SERVERS, tests), ...args]);
}

const COMMANDS = { vitest: ['vitest/vitest.mjs', 'run'], jest: ['jest/bin/jest.js'], mocha: ['mocha/bin/mocha.js'] };

function runSuite({ directory, node = process.execPath }, runner, args) {
  const [file, ...words] = COMMANDS[runner];
  return execute([node, `node_modules/${file}`, ...words, ...args], directory);
}

/** Checks that without the runner's entry, a server's failure fails its file unless a test takes it. */
export const checkWithoutEntry = (runner, ...args) => ({
  title: ['with no entry, a failure of a server is never lost in', runner, ...args].join(' '),
  async run(project) {
    const run = (tests) =>
      runSuite(project, runner, [...suiteWithEntry(project, runner, WATCH_SERVERS, tests, ''), ...args]);
    const bad = await run({
      inTest: "it('passes', () => serve('a')); it('passes too', () => serve('b'));",
      inHook: "afterAll(() => serve('c')); it('passes', () => {});",
      ownHook: "afterEach(assertCallsConformed); it('fails', () => serve('d'));",
      clean: "it('passes', () => serve(1));",
    });
    assert.equal(bad.status, 1, bad.output);
    assert.match(stripVTControlCharacters(bad.output), /(Test Files|Test Suites:) +3 failed\W+1 passed/);
    // Vitest 3 also prints a test's failure as it happens.
    const summary = bad.output.split('Failed Suites').at(-1);
    for (const id of 'abcd') assert.equal(summary.split(`expected Number, got "${id}"`).length, 2, summary);
    assert.equal(bad.output.match(/^ *Hint: to have this fail its test, load the entry/gm).length, 2, bad.output);

    const good = await run({
      taken: "it('passes', async () => { await serve('a'); assert.throws(assertCallsConformed, /got/); });",
    });
    assert.equal(good.status, 0, good.output);
  },
});

/** Checks that a watch at the top of a module guards every file, though Vitest without isolation runs that only once. */
export const checkWatchInModule = {
  title: 'without isolation, a watch in an imported module guards every file of Vitest',
  async run(project) {
    const tests = `
      it('served badly', () => serve('f'));
      it('served with status 201', () => serve(1, 201));
      describe('with a watch of its own', () => {
        once(() => void watchServers(httpResponse({ status: 200 })));
        it('served with status 202', () => serve(1, 202));
      });`;
    const titles = ['served badly', 'served with status 201', 'served with status 202'];
    const ofOneFile = titles.map((title) => ({ title, failures: OF_SERVERS[title] }));
    const { entry } = RUNNERS.vitest;
    for (const [setup, imports] of [
      [`import './watch.js'; ${entry}`, ''],
      [entry, "import './watch.js';"],
    ]) {
      const file = imports + tests;
      const load = suiteWithEntry(project, 'vitest', setup, { first: file, second: file, third: file }, '');
      const args = [...load, '--no-isolate', '--maxWorkers=1'];
      const outcomes = await runTests('vitest', project.directory, args, { node: project.node });
      assert.deepEqual(byTitle(outcomes), byTitle([...ofOneFile, ...ofOneFile, ...ofOneFile]));
    }
  },
};
