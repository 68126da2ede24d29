import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const mocha = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');
const fixture = fileURLToPath(new URL('fixtures/mocha.case.js', import.meta.url));

test("Mocha prints the whole message, the diff and the user's line", () => {
  const { status, stdout } = spawnSync(process.execPath, [mocha, '--no-color', fixture], { encoding: 'utf8' });
  const printed = stdout.slice(stdout.indexOf('2 failing')).replace(/\(\S+\/(mocha\.case\.js:\d+):\d+\)/g, '($1)');

  expect(status).toBe(2);
  expect(
    printed
      .replace(/^.*\(node:.*\n/gm, '')
      .replace(/ +$/gm, '')
      .trim(),
  ).toMatchInlineSnapshot(`
    "2 failing

      1) plain:

          AssertionError: Value does not conform to the schema (2 mismatches)

      /id: expected Number, got "1"
      /name: expected String, got 2
          + expected - actual

           {
             ok: true,
          -  id: "1",
          -  name: 2,
          +  id: <Number>,
          +  name: <String>,
           }

          at Context.<anonymous> (mocha.case.js:10)

      2) with a message:

          AssertionError: expected a user: Value does not conform to the schema (2 mismatches)

      /id: expected Number, got "1"
      /name: expected String, got 2
          + expected - actual

           {
             ok: true,
          -  id: "1",
          -  name: 2,
          +  id: <Number>,
          +  name: <String>,
           }

          at Context.<anonymous> (mocha.case.js:14)"
  `);
});
