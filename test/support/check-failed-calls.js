import assert from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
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

/** Writes a suite whose set-up file loads the runner's entry. Gives the arguments that run it. */
export function suiteWithEntry(project, runner, setup, tests) {
  const { format, entry, load } = RUNNERS[runner];
  const folder = mkdtempSync(join(project.directory, 'calls-'));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const writeCode = (name, code) => write(name, toJavaScript(spelledFor(project, code), format));
  write('package.json', JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' }));
  write('jest.json', JSON.stringify({ transform: {}, setupFilesAfterEnv: ['./setup.js'] }));
  // Vitest would otherwise transform a linked package, which it does not do to an installed one.
  const test = "{ globals: true, setupFiles: ['setup.js'], server: { deps: { external: [/\\/dist\\//] } } }";
  write('vitest.config.mjs', `export default { test: ${test} };`);
  writeCode('helpers.js', HELPERS);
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
  const command = runner === 'vitest' ? ['vitest', 'run'] : [runner];
  const load = suiteWithEntry(project, runner, WATCH_SERVERS, tests);
  return execute([`node_modules/.bin/${command[0]}`, ...command.slice(1), ...load, ...args], project.directory);
}
