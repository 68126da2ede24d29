import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import {
  checkFailedCalls,
  checkWatchInModule,
  checkWithoutEntry,
  runWithEntry,
  suiteWithEntry,
} from '../support/check-failed-calls.js';
import { execute } from '../support/execute.js';
import { linkedProject } from '../support/linked-project.js';
import { runTests } from '../support/run-tests.js';

const project = { directory: linkedProject() };
afterAll(() => rmSync(project.directory, { recursive: true }));

const ONE_WORKER = ['--no-isolate', '--maxWorkers=1'];
const PARALLEL = ['--parallel', '--jobs=2'];

test.for([
  ...checkFailedCalls('vitest', ...ONE_WORKER),
  checkWatchInModule,
  checkWithoutEntry('vitest'),
  checkWithoutEntry('jest', '-i'),
  ...checkFailedCalls('jest'),
  ...checkFailedCalls('mocha'),
  ...checkFailedCalls('mocha', ...PARALLEL),
])('$title', ({ run }) => run(project));

const timesTold = (output, id) => output.split(`/body/id: expected Number, got "${id}"`).length - 1;

describe.for(['vitest', 'jest', 'mocha'])('%s', (runner) => {
  test('tells each failure once, wherever it comes from', async () => {
    const { status, output } = await runWithEntry(project, runner, {
      only: `
        describe('a hook that rejects', () => {
          once(() => call('hook'));
          it('cannot run', () => {});
        });
        describe('the next suite', () => {
          it('is not to blame', () => {});
          it('fails by itself too', async () => {
            await serve('cause');
            assert.equal(1, 2);
          });
        });
        describe('the last suite', () => {
          (globalThis.afterAll ?? after)(() => serve('last'));
          it('passes', () => {});
        });`,
    });
    expect(status).not.toBe(0);
    expect(['hook', 'cause', 'last'].map((id) => timesTold(output, id))).toEqual([1, 1, 1]);
    expect(output).toMatch(/\b2 pass(?:ed|ing)/);
  });

  test('fails each attempt of a test that is retried', async () => {
    const retried = {
      vitest: (title, body) => `it('${title}', { retry: 2 }, ${body});`,
      jest: (title, body) => `jest.retryTimes(2); it('${title}', ${body});`,
      mocha: (title, body) => `it('${title}', ${body}).retries(2);`,
    }[runner];
    const { output } = await runWithEntry(project, runner, {
      only: `
        const [ids, calls] = [['a', 'a', 1], [call, swallow, swallow]];
        ${retried('mends', '() => swallow(ids.shift())')}
        ${retried('does not mend', "() => calls.shift()('b')")}`,
    });
    expect(output).toMatch(/\b1 pass(?:ed|ing)/);
    expect(output).toMatch(/\b1 fail(?:ed|ing)/);
  });
});

test('without isolation, Vitest fails a later file for a call that no test made', async () => {
  const clean = { first: "it('passes', () => {});".padEnd(2000, '\n;') };
  const second = "beforeAll(() => swallow('a')); it('passes', () => {});";
  const load = suiteWithEntry(project, 'vitest', '', { ...clean, second });
  const { status, output } = await execute(
    ['node_modules/.bin/vitest', 'run', ...load, ...ONE_WORKER],
    project.directory,
  );
  expect(status).toBe(1);
  expect(output).toMatch(/Unhandled Rejection[\s\S]*expected Number, got "a"/);
});

test.for([
  ['vitest', ...ONE_WORKER],
  ['jest', '-i'],
])('in %s, a file whose tests are all skipped leaves no watch behind', async ([runner, ...args]) => {
  // Both runners start with the largest file.
  const first = "watchServers(httpResponse({ status: 500 })); it.skip('skipped', () => {});".padEnd(2000, '\n;');
  const { status, output } = await runWithEntry(
    project,
    runner,
    { first, second: "it('passes', () => serve(1));" },
    ...args,
  );
  expect(status, output).toBe(0);
});

test('in Jest, the entry can be loaded again inside a test', async () => {
  const only = "it('passes', () => { jest.resetModules(); require('ratify-schema/jest'); });";
  const { status, output } = await runWithEntry(project, 'jest', { only });
  expect(status, output).toBe(0);
});

describe.for([[[]], [PARALLEL]])('Mocha with %j', ([args]) => {
  test('keeps done, skip and time-outs, and gives one failure for each test', async () => {
    const only = `
      it('done', (done) => void swallow('a').then(() => done()));
      it('done with an error', (done) => done(new Error('own')));
      it('done in time', (done) => void setTimeout(done));
      it('skips', function () { this.skip(); });
      it('skips later', async function () { await call(1); this.skip(); });
      it('times out', () => new Promise(() => {})).timeout(5);
      it('throws in a callback', (done) => void swallow('b').then(() => setTimeout(() => assert.fail('own'))));`;
    const outcomes = await runTests('mocha', project.directory, [
      ...suiteWithEntry(project, 'mocha', '', { only }),
      ...args,
    ]);
    expect(outcomes.map(({ title, failures }) => [title, ...failures])).toEqual([
      ['done in time'],
      ['done', expect.stringContaining('got "a"')],
      ['done with an error', 'own'],
      ['times out', expect.stringContaining('Timeout of 5ms')],
      ['throws in a callback', 'own'],
    ]);
  });

  test("prints a server's failure as the cause of the test's own", async () => {
    const only = "it('fails', async () => { await serve('a'); assert.fail('own'); });";
    const { output } = await runWithEntry(project, 'mocha', { only }, ...args);
    expect(output).toMatch(/1 failing[\s\S]*own[\s\S]*Caused by: .*Response does not conform[\s\S]*got "a"/);
  });
});

test('with no entry, a failure that nobody asked for fails the process', async () => {
  const source = `
    import { createServer } from 'node:http';
    import { httpResponse, watchServers } from 'ratify-schema/http';
    watchServers(httpResponse({ status: Number(process.env.STATUS) }));
    const server = createServer((_, response) => response.end()).listen(0, '127.0.0.1').unref();
    await new Promise((resolve) => server.once('listening', resolve));
    it('calls', () => fetch('http://127.0.0.1:' + server.address().port).finally(() => server.close()));`;
  writeFileSync(join(project.directory, 'bare.js'), `import { it } from 'node:test';${source}`);
  writeFileSync(join(project.directory, 'bare-mocha.js'), source);
  for (const command of [
    [process.execPath, '--test', 'bare.js'],
    ['node_modules/.bin/mocha', 'bare-mocha.js'],
    ['node_modules/.bin/mocha', 'bare-mocha.js', ...PARALLEL],
  ]) {
    const good = await execute(command, project.directory, { STATUS: '200' });
    expect(good.status, good.output).toBe(0);
    const bad = await execute(command, project.directory, { STATUS: '201' });
    expect(bad.status).not.toBe(0);
    expect(bad.output).toContain('/status: expected 201, got 200');
  }
});
