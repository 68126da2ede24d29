import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { runTests } from './run-tests.js';

const IMPORT = /^import\s[^;]*;/gm;
const TEST_FUNCTIONS = { vitest: 'vitest', playwright: '@playwright/test', bun: 'bun:test', node: 'node:test' };

const FREE_SCOPE = `
  import 'ratify-schema/vitest';
  import * as coreExports from 'ratify-schema';
  import * as httpExports from 'ratify-schema/http';
  import * as jsonSchemaExports from 'ratify-schema/json-schema';
  Object.assign(globalThis, { ...coreExports, ...httpExports, ...jsonSchemaExports });`;

const logTo = (file) => `
  import { appendFileSync as appendToLog } from 'node:fs';
  import { format as formatForLog } from 'node:util';
  console.log = (...values) => appendToLog(${JSON.stringify(file)}, formatForLog(...values) + '\\n');`;

/** Code with imports at its top, as a file with one test. */
export function asOneTest(code, runner, title = 'example') {
  const from = TEST_FUNCTIONS[runner];
  const declaration = from ? `import { test as onlyTest } from '${from}';` : 'const onlyTest = it;';
  const body = code.replace(IMPORT, '').replace(/^export (?=const|function)/gm, '');
  return [
    ...(code.match(IMPORT) ?? []),
    declaration,
    `onlyTest(${JSON.stringify(title)}, async () => {\n${body}\n});`,
  ].join('\n');
}

/** Runs an example as a test file of the project in `directory`. Gives what it logged, and its tests' failures. */
export async function runInRunner({ code, runner, hasTests }, directory, options) {
  const name = `example-${randomUUID()}`;
  const log = join(directory, `${name}.log`);
  const hasFreeScope = runner === 'vitest' && !code.match(IMPORT);
  const source = [logTo(log), hasFreeScope ? FREE_SCOPE : '', hasTests ? code : asOneTest(code, runner)].join('\n');
  const [module, extension] = runner === 'jest' ? ['CommonJS', 'cjs'] : ['ESNext', 'mjs'];
  const compilerOptions = { module, target: 'ES2022', esModuleInterop: true };
  const file = `${name}.test.${extension}`;
  writeFileSync(join(directory, file), ts.transpileModule(source, { compilerOptions }).outputText);
  writeFileSync(log, '');
  const outcomes = await runTests(runner, directory, hasFreeScope ? ['--globals', file] : [`./${file}`], options);
  return { logged: readFileSync(log, 'utf8'), failures: outcomes.flatMap(({ failures }) => failures) };
}
