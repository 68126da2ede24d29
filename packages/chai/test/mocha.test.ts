import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

/** To try another version of chai or Mocha, copy this folder into a project that has it, and name the copy here. */
const directory = process.env.RATIFY_FIXTURES ?? fileURLToPath(new URL('fixtures/runners', import.meta.url));
const mocha = createRequire(join(directory, 'any.js')).resolve('mocha/bin/mocha.js');

const runMocha = (args, env = {}) =>
  spawnSync(process.execPath, [mocha, '--no-color', ...args], {
    cwd: directory,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });

/** What Mocha prints for each failure of messages.case.js, down to the first line of its stack. */
function printedFailures(...flags) {
  const { status, stdout } = runMocha([...flags, 'messages.case.js']);
  expect(status).toBe(4);
  const tidied = stdout.replace(/\(\S*(messages\.case\.js:\d+):\d+\)/g, '($1)').replace(/ +$/gm, '');
  return [...tidied.matchAll(/^ {2}\d\) .*:\n([\s\S]*?\n +at .*)/gm)].map(([, text]) => text.trim());
}

const message = `Value does not conform to the schema (2 mismatches)

  /id: expected Number, got "1"
  /name: expected String, got 2`;

const diff = `
      + expected - actual

       {
         ok: true,
      -  id: "1",
      -  name: 2,
      +  id: <Number>,
      +  name: <String>,
       }
`;

const failures = (below) =>
  [
    ['AssertionError', 11],
    ['AssertionError: expected a user', 15],
    ['ConformanceError', 19],
    ['ConformanceError', 23],
  ].map(([head, line]) => `${head}: ${message}${below}\n      at Context.<anonymous> (messages.case.js:${line})`);

test("Mocha prints the whole message, the diff and the user's line", () => {
  expect(printedFailures()).toEqual(failures(diff));
});

test("under --parallel it prints the whole message and the user's line", () => {
  // Mocha does not cut a message that starts with the user's own, so that one keeps its diff.
  expect(printedFailures('--parallel', '--jobs=2')).toEqual(failures('').with(1, failures(diff)[1]));
});

test.for([
  ['comparisons.case.js', { PLUGIN: 'false' }, 24],
  ['comparisons.case.js', { PLUGIN: 'true' }, 46],
  ['eventually.case.js', { FIRST: 'ratify' }, 17],
  ['eventually.case.js', { FIRST: 'chai-as-promised' }, 17],
])('%s passes with %o', ([file, env, atLeast]) => {
  const { stats, failures } = JSON.parse(runMocha(['--reporter=json', file], env).stdout);
  expect(failures.map(({ title, err }) => `${title}: ${err.message}`)).toEqual([]);
  expect(stats.passes).toBeGreaterThanOrEqual(atLeast);
});
