import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { execute } from '../../support/execute.js';
import { linkedProject } from '../../support/linked-project.js';

const APP = `
const express = require('express');
const user = { id: 1, email: 'ada@example.com', ...JSON.parse(process.env.CHANGE ?? '{}') };
const users = express.Router().get('/:name', (_, response) => response.json(user));
const guard = (request, response, next) => (request.query.key ? next() : response.sendStatus(401));
module.exports = express().use('/2', guard).get('/2/me', (_, response) => response.json(user)).use('/v1/users', users).get('/v1/me', (_, response) => response.json(user));`;

const testOf = (path) => `
const request = require('supertest');
it('gets ${path}', () => request(require('./app.cjs')).get('${path}').expect(200));`;

const WATCH = `
const { watchServers } = require('ratify-schema/http');
const { apiSnapshot } = require('ratify-schema/snapshot');
watchServers(apiSnapshot('api.yaml'));`;

/** Stands for a test command, and is quicker to start. */
const SCRIPT = `${WATCH}
const call = (path) => require('supertest')(require('./app.cjs')).get(path);
Promise.all(process.argv.slice(2).map(call)).then(() => {
  require('ratify-schema/http').assertCallsConformed();
  if (process.env.KILL) process.kill(process.pid, 'SIGKILL');
  if (process.env.WAIT) {
    process.on('SIGINT', () => process.exit(0));
    process.stdin.resume();
    console.log('ready');
  }
  process.exitCode = Number(process.env.STATUS ?? 0);
});`;

const BOTH = ['node', 'script.cjs', '/v1/me', '/v1/users/ada'];

function app() {
  const cwd = linkedProject({
    'app.cjs': APP,
    'a.test.cjs': testOf('/v1/users/ada'),
    'b.test.cjs': testOf('/v1/me'),
    'jest.cjs': `require('ratify-schema/jest');${WATCH}`,
    'mocha.cjs': `module.exports = require('ratify-schema/mocha');${WATCH}`,
    'script.cjs': SCRIPT,
  });
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const run = (command, change = {}, env = {}) => execute(command, cwd, { CHANGE: JSON.stringify(change), ...env });
  const ratify = ['node', 'node_modules/.bin/ratify-schema', 'drift'];
  const file = join(cwd, 'api.yaml');
  return {
    file,
    run,
    drift: (flags, command?, ...rest) => run([...ratify, ...flags, ...(command ? ['--', ...command] : [])], ...rest),
    /** Starts --accept, and waits until its tests have made their calls. They end when its input does. */
    async begin(path) {
      const env = { ...process.env, WAIT: '1' };
      const child = spawn('node', [...ratify.slice(1), '--accept', '--', 'node', 'script.cjs', path], { cwd, env });
      onTestFinished(() => void child.kill());
      await once(child.stdout, 'data');
      return child;
    },
    text: () => readFileSync(file, 'utf8'),
  };
}

test.each([
  ['Jest', ['jest', '--testRegex=test.cjs', '--setupFilesAfterEnv=./jest.cjs']],
  ['Mocha', ['mocha', '--require=./mocha.cjs', 'a.test.cjs', 'b.test.cjs']],
])('in %s, a suite that knows nothing of Ratify catches a change', async (_, [runner, ...flags]) => {
  const { run, drift, text } = app();
  const tests = ['node', `node_modules/.bin/${runner}`, ...flags];
  expect(await drift(['--accept'], tests)).toMatchObject({ status: 0 });
  expect(text()).toContain('\n  /v1/users/{name}:\n');
  expect(await run(tests)).toMatchObject({ status: 0 });

  const { status, output } = await run(tests, { email: null });
  expect(status).not.toBe(0);
  expect(output).toContain('Response to GET /v1/users/{name} (200) does not conform to the snapshot');
  expect(output.match(/\/body\/email: expected String, got null/g)).toHaveLength(2);
});

test('changes exit 1 until they are accepted, and a leak until it is named', async () => {
  const { drift, text, file } = app();
  await drift(['--accept'], BOTH);
  const [before, { mtimeMs }] = [text(), statSync(file)];
  expect(await drift(['--accept', '--prune'], BOTH)).toMatchObject({ status: 0 });
  expect(statSync(file).mtimeMs).toBe(mtimeMs);

  expect(await drift([], BOTH, { id: '1' })).toEqual({
    status: 1,
    output: expect.stringContaining('id: was number, is string'),
  });
  for (const flags of [[], ['--accept']]) {
    const { status, output } = await drift(flags, BOTH, { id: '1', password: 'hunter2hunter2' });
    expect([status, text()]).toEqual([1, before]);
    expect(output).toContain('\n\nratify-schema: Responses in "api.yaml" have gained the key "password"');
    expect(output).not.toMatch(/hunter2|--accept/);
  }
  expect(await drift(['--accept', '--allow-key', 'password'], BOTH, { password: 'a' })).toMatchObject({ status: 0 });
  expect(text()).toContain('password: { type: string }');
});

test('a response that came before its route was reached is no false alarm', async () => {
  const { run, drift, text } = app();
  const tests = ['node', 'script.cjs', '/2/me', '/2/me?key=a'];
  await drift(['--accept'], tests);
  expect(text().match(/^ {2}\/.*/gm)).toEqual(['  /2/me:', '  /{id}/me:']);
  expect(await run(tests)).toEqual({ status: 0, output: '' });
});

test('shards write what one run does', async () => {
  const { drift, text, file } = app();
  await drift(['--out', 'one'], ['node', 'script.cjs', '/v1/users/ada']);
  await drift(['--out', 'two'], ['node', 'script.cjs', '/v1/me', '/v1/users/bob']);
  expect(await drift(['--accept', '--from', 'two', '--from', 'one'])).toMatchObject({ status: 0 });
  const merged = text();
  rmSync(file);
  await drift(['--accept'], BOTH);
  expect(text()).toBe(merged);
});

test('a run that fails or is killed writes nothing, and a file of another kind is never overwritten', async () => {
  const { drift, text, file } = app();
  for (const env of [{ STATUS: '1' }, { KILL: '1' }]) {
    expect((await drift(['--accept'], BOTH, {}, env)).status).not.toBe(0);
    expect(existsSync(file)).toBe(false);
  }
  writeFileSync(file, 'openapi: 3.1.0\n');
  expect((await drift(['--accept'], BOTH)).output).toContain('it lacks the mark "x-ratify-snapshot"');
  expect(text()).toBe('openapi: 3.1.0\n');
});

test('a run that is interrupted writes nothing, though its handler exits 0', async () => {
  const { begin, file } = app();
  const child = await begin('/v1/me');
  child.kill('SIGINT');
  expect([await once(child, 'exit'), existsSync(file)]).toEqual([[130, null], false]);
});

test('of two --accept runs that end together, one is written and the other is refused', async () => {
  const { begin, text } = app();
  const children = await Promise.all(['/v1/me', '/v1/users/ada'].map(begin));
  const exits = children.map(async (child) => (await once(child, 'exit'))[0]);
  for (const child of children) child.stdin.end();
  const statuses = await Promise.all(exits);
  expect(statuses.toSorted()).toEqual([0, 2]);
  expect(text().match(/^ {2}\/.*/gm)).toEqual([statuses[0] === 0 ? '  /v1/me:' : '  /v1/users/{name}:']);
});
