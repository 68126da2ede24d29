import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { succeed } from '../support/execute.js';
import { linkedProject } from '../support/linked-project.js';
import { runTests } from '../support/run-tests.js';

const schemas = Array.from({ length: 2000 }, (_, index) => `    Size${index}: { type: integer, maximum: ${index} }`);
const YAML = `openapi: 3.1.0\ncomponents:\n  schemas:\n${schemas.join('\n')}\n`;

const OPEN = `const { ratify } = require('ratify-schema');
  const { openApi } = require('ratify-schema/json-schema');
  const { messages } = ratify(8, openApi('api.yaml').schema('Size7'));`;
const MESSAGE = '(root): expected a number no more than 7, got 8';

function projectWith(files) {
  const project = linkedProject({ 'api.yaml': YAML, ...files });
  onTestFinished(() => rmSync(project, { recursive: true }));
  return { project, entries: () => readdirSync(join(project, 'node_modules/.cache/ratify-schema')) };
}

test('processes that start together leave one entry, and the next loads no YAML parser', async () => {
  const { project, entries } = projectWith({
    'open.cjs': `${OPEN}
      const hasParser = Object.keys(require.cache).some((path) => /js-yaml.*\\.c?js$/.test(path));
      console.log(JSON.stringify({ messages, hasParser }));`,
  });
  const open = async () => JSON.parse(await succeed([process.execPath, 'open.cjs'], project, { RATIFY_NO_CACHE: '' }));
  const together = await Promise.all([1, 2, 3, 4].map(open));
  expect(together.map(({ messages }) => messages)).toEqual(Array(4).fill([MESSAGE]));
  expect(together.some(({ hasParser }) => hasParser)).toBe(true);
  expect(entries()).toHaveLength(1);
  expect(await open()).toEqual({ messages: [MESSAGE], hasParser: false });
});

test("under Jest's mock of fs, a document is read and the mock sees no write", async () => {
  const source = `jest.mock('fs');
    const fs = require('fs');
    for (const name of ['statSync', 'readFileSync']) fs[name].mockImplementation(jest.requireActual('fs')[name]);
    test('opens', () => {
      ${OPEN}
      expect(messages).toEqual([${JSON.stringify(MESSAGE)}]);
      expect(fs.writeFileSync).not.toHaveBeenCalled();
    });`;
  const { project, entries } = projectWith({ 'first.test.cjs': source, 'second.test.cjs': source });
  const outcomes = await runTests('jest', project, [], { env: { RATIFY_NO_CACHE: '' } });
  expect(outcomes).toEqual(Array(2).fill({ title: 'opens', failures: [] }));
  expect(entries()).toHaveLength(1);
});
