import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { execute } from './execute.js';
import { spelledFor, toJavaScript } from './rewrite-source.js';

/** Negated assertions and asymmetric matchers both refuse a value. */
const notIn = (name) => `
  function checkNot(value, schema) {
    ${name}(value).not.toConformToSchema(schema);
    ${name}([value]).not.toEqual([${name}.toConformToSchema(schema)]);
  }`;

const PLAIN_EXPECT = `
  import { matchers } from 'ratify-schema/matchers';
  const extended = expect.extend(matchers) ?? expect;
  const check = (value, schema) => extended(value).toConformToSchema(schema);`;
const OWN_EXPECT = `const check = (value, schema) => expect(value).toConformToSchema(schema); ${notIn('expect')}`;

/** How each runner is started with several workers and made to exit, and how its test files begin. */
const RUNNERS = {
  vitest: {
    command: ['vitest', 'run', '--maxWorkers=2'],
    start: `import { expect, test } from 'vitest'; import 'ratify-schema/vitest'; ${OWN_EXPECT}`,
  },
  jest: {
    command: ['jest', '--maxWorkers=2', '--no-cache', '--forceExit', '--config={"transform":{}}'],
    start: `import 'ratify-schema/jest'; ${OWN_EXPECT}`,
    format: 'cjs',
  },
  mocha: {
    command: ['mocha', '--parallel', '--jobs=2', '--exit', 'first.test.js', 'second.test.js'],
    start: `
      import * as chai from 'chai';
      import { chaiRatify } from 'ratify-schema/chai';
      chai.use(chaiRatify);
      const test = it;
      const check = (value, schema) => chai.expect(value).to.conformTo(schema);
      const checkNot = (value, schema) => chai.expect(value).not.to.conformTo(schema);`,
  },
  playwright: {
    command: ['playwright', 'test', '--workers=2'],
    start: `import { expect, test } from '@playwright/test'; ${PLAIN_EXPECT} ${notIn('extended')}`,
  },
  bun: {
    command: ['bun', 'test'],
    start: `import { expect, test } from 'bun:test'; ${PLAIN_EXPECT} ${notIn('extended')}`,
  },
  node: {
    command: ['node', '--test', '--test-concurrency=2', '--test-force-exit'],
    start: `
      import { test } from 'node:test';
      import { assertConforms as check, not } from 'ratify-schema';
      const checkNot = (value, schema) => check(value, not(schema));`,
  },
};

/**
 * Writes test files for a real runner, each of which has `test`, `check` and `checkNot` in scope. `run` starts the runner, behind
 * some other words if given.
 */
export function runnerSuite(project, runner, args, tests) {
  const { command, start, format = 'esm' } = RUNNERS[runner];
  const folder = mkdtempSync(join(project.directory, 'suite-'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' }));
  cpSync(new URL('../../docs/fixtures/openapi.yaml', import.meta.url), join(folder, 'openapi.yaml'));
  for (const [name, test] of Object.entries(tests)) {
    writeFileSync(join(folder, `${name}.test.js`), toJavaScript(spelledFor(project, `${start}\n${test}`), format));
  }
  const PATH = [dirname(project.node), join(project.directory, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  return { folder, run: (...before) => execute([...before, ...command, ...args], folder, { PATH }) };
}
