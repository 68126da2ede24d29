import '@ratify/matchers/vitest';
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import * as core from '@ratify/core';
import { watchedCalls } from '@ratify/core/adapter';
import * as http from '@ratify/core/http';
import * as jsonSchema from '@ratify/json-schema';
import * as snapshot from '@ratify/json-schema/snapshot';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkOutput } from '../support/check-output.js';
import { execute, succeed } from '../support/execute.js';
import { examplesInMarkdown, examplesInSource, findExamples } from '../support/find-examples.js';
import { linkedProject } from '../support/linked-project.js';
import { runInRunner } from '../support/run-in-runner.js';

// The others are not installed in the workspace: `npm run consumers` runs their examples.
const RUN_HERE = [undefined, 'vitest', 'jest', 'node', 'shell'];
const RUN_BY_CONSUMERS = ['mocha', 'playwright', 'bun', 'recipe'];

const startedIn = process.cwd();
let project = '';

beforeAll(() => {
  project = linkedProject();
  process.chdir(project);
  for (const [name, value] of Object.entries({ ...core, ...http, ...jsonSchema, ...snapshot, expect, vi }))
    vi.stubGlobal(name, value);
});

afterAll(() => {
  process.chdir(startedIn);
  rmSync(project, { recursive: true });
});

async function runAsTestBody({ code }, directory) {
  const file = join(directory, `example-${randomUUID()}.ts`);
  writeFileSync(file, code);
  const result = { logged: '', failures: [] };
  const log = vi.spyOn(console, 'log').mockImplementation((...values) => {
    result.logged += `${format(...values)}\n`;
  });
  await import(file).catch((error) => result.failures.push(error.message || String(error)));
  log.mockRestore();
  // An example's `watchServers` must not judge the next example's server.
  watchedCalls.stopWatches();
  return result;
}

function projectWith(files) {
  const directory = linkedProject(files);
  onTestFinished(() => rmSync(directory, { recursive: true }));
  return directory;
}

/**
 * Only part of what a command prints is shown, since a runner's own lines hold timings: the end if it succeeds, and a
 * message if it fails.
 */
async function checkCommand({ code, output, fails }, directory) {
  const call = [['sh', '-c', code], directory, { npm_config_offline: 'true' }];
  if (fails) expect(await execute(...call)).toEqual({ status: 1, output: expect.stringContaining(`${output}\n`) });
  else expect((await succeed(...call)).trimEnd().slice(-output.length)).toBe(output);
}

/** The snapshots and drift files that the commands of a page have written so far, by the page. */
const written = new Map();

function writtenIn(directory) {
  const names = readdirSync(directory).filter((name) => /\.(?:snapshot|drift)\./.test(name));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(directory, name), 'utf8')]));
}

async function check(example) {
  const [page] = example.place.split(':');
  const directory = example.files ? projectWith({ ...written.get(page), ...example.files }) : project;
  if (example.runner === 'shell') {
    await checkCommand(example, directory);
    written.set(page, writtenIn(directory));
    return;
  }
  checkOutput(example, await (example.runner ? runInRunner(example, directory) : runAsTestBody(example, directory)));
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

  describe('with named files', () => {
    const file = fence('js', '// n.js\nexport const n = 1;');
    const diff = (from) => fence('diff', `# n.js\n-export const n = ${from};\n+export const n = 2;`);
    const use = fence('js', "import { n } from './n.js'; console.log(n);");

    test('gives an example the files above it, as changed so far', async () => {
      await checkPage(file + use + fence('text', '1') + diff(1));
      await checkPage(file + diff(1) + use + fence('text', '2'));
    });

    test('rejects a diff that does not fit', () => {
      expect(() => checkPage(file + diff(3))).toThrow('The diff does not fit exactly one place in n.js');
    });

    test('compares the end of what a command prints, and wants it to succeed', async () => {
      const command = (line, output) => checkPage(file + fence('sh', line) + fence('text', output));
      await command('cat n.js', 'export const n = 1;');
      await expect(command('cat n.js', 'export const n = 2;')).rejects.toThrow('to be');
      await expect(command('cat n.js; false', 'export const n = 1;')).rejects.toThrow('exited with 1');
    });

    test('wants a command to fail where its output is marked so', async () => {
      const command = (line) => checkPage(file + fence('sh', line) + fence('text fails', 'no'));
      await command('echo no; echo done; false');
      await expect(command('echo no')).rejects.toThrow('to deeply equal');
    });
  });

  test('finds each example of a comment', () => {
    const source = '/**\n * Text.\n * @example\n * a();\n * b();\n * @example c();\n * @see d\n */';
    expect(examplesInSource('file.ts', source).map(({ code }) => code)).toEqual(['a();\nb();', 'c();']);
  });
});
