import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { execute } from '../../support/execute.js';
import { linkedProject } from '../../support/linked-project.js';

const directory = linkedProject();
afterAll(() => rmSync(directory, { recursive: true, force: true }));

const MOCKS = {
  200: "jest.mock('fs');",
  201: "jest.mock('node:fs', () => ({})); jest.mock('crypto');",
  202: "const fs = require('fs'); beforeEach(() => ['existsSync', 'writeSync', 'openSync'].forEach((name) => jest.spyOn(fs, name).mockReturnValue(0))); afterEach(() => jest.restoreAllMocks());",
};

test('a Jest suite that mocks fs is recorded', async () => {
  const folder = mkdtempSync(join(directory, 'mocked-'));
  writeFileSync(join(folder, 'package.json'), '{}');
  for (const [status, mock] of Object.entries(MOCKS)) {
    const source = `${mock}
      const { assertConforms } = require('ratify-schema');
      const { openApi } = require('ratify-schema/json-schema');
      test('empty', () => {
        const api = openApi({ openapi: '3.1.0', paths: { '/': { get: { responses: { 200: {}, 201: {}, 202: {} } } } } });
        assertConforms('', api.response('GET', '/', ${status}));
      });`;
    writeFileSync(join(folder, `${status}.test.js`), source);
  }
  const line = ['ratify-schema', 'coverage', '--', 'jest', '--runInBand', '--config={"transform":{}}'];
  const PATH = [join(directory, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  expect(await execute(line, folder, { PATH })).toMatchObject({
    status: 0,
    output: expect.stringContaining('3 of 3 responses covered'),
  });
});
