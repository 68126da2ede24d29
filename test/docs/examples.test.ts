import '@ratify/matchers/vitest';
import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import * as core from '@ratify/core';
import * as http from '@ratify/core/http';
import * as jsonSchema from '@ratify/json-schema';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { checkOutput } from './check-output.js';
import { examplesInMarkdown, examplesInSource, findExamples } from './find-examples.js';
import { linkedProject } from './linked-project.js';
import { runInRunner } from './run-in-runner.js';

// The others are not installed in the workspace: `npm run consumers` runs their examples.
const RUN_HERE = [undefined, 'vitest', 'jest', 'node'];
const RUN_BY_CONSUMERS = ['mocha', 'playwright', 'bun'];

const startedIn = process.cwd();
let project = '';

beforeAll(() => {
  project = linkedProject();
  process.chdir(project);
  for (const [name, value] of Object.entries({ ...core, ...http, ...jsonSchema, expect, vi }))
    vi.stubGlobal(name, value);
});

afterAll(() => {
  process.chdir(startedIn);
  rmSync(project, { recursive: true });
});

async function runAsTestBody({ code }) {
  const file = join(project, `example-${randomUUID()}.ts`);
  writeFileSync(file, code);
  const result = { logged: '', failures: [] };
  const log = vi.spyOn(console, 'log').mockImplementation((...values) => {
    result.logged += `${format(...values)}\n`;
  });
  await import(file).catch((error) => result.failures.push(error.message || String(error)));
  log.mockRestore();
  return result;
}

async function check(example) {
  checkOutput(example, await (example.runner ? runInRunner(example, project) : runAsTestBody(example)));
}

const examples = findExamples();

for (const example of examples.filter(({ runner }) => RUN_HERE.includes(runner))) {
  test(example.place, () => check(example));
}

test('every example names a runner that runs it', () => {
  expect(examples.filter(({ runner }) => ![...RUN_HERE, ...RUN_BY_CONSUMERS].includes(runner))).toEqual([]);
});

describe('the example runner', () => {
  const fence = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n\n`;
  const checkPage = (text) => check(examplesInMarkdown('page.md', text)[0]);
  const code = "console.log('one', 2); throw new Error('three');";

  test.for([
    ['ts', code],
    ['ts', `test('whole file', () => { ${code} });`],
    ['ts jest', code],
    ['ts node', code],
  ])('compares what is logged, then what is thrown: %s %s', async ([language, body]) => {
    await checkPage(fence(language, body) + fence('text', 'one 2\nthree'));
  });

  test('rejects other output than is shown', async () => {
    await expect(checkPage(fence('ts', code) + fence('text', 'one 2'))).rejects.toThrow('three');
  });

  test('rejects a failure that is not shown', async () => {
    await expect(checkPage(fence('ts', code))).rejects.toThrow('The example failed:\nthree');
  });

  test('finds each example of a comment', () => {
    const source = '/**\n * Text.\n * @example\n * a();\n * b();\n * @example c();\n * @see d\n */';
    expect(examplesInSource('file.ts', source).map(({ code }) => code)).toEqual(['a();\nb();', 'c();']);
  });
});
