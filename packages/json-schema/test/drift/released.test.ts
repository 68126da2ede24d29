// The drift file and the report in `released/` were written by release 0.3.0, for the document and the calls there.

import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assertConforms } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import { expect, onTestFinished, test } from 'vitest';
import { rewrite } from '../../src/cli/drift/rewrite';
import { readStored } from '../../src/cli/drift/stored';
import { faults } from '../faults';
import { accepting, answer, documentOf, entry, MEDIA, recorded } from './recorded';

const folder = join(import.meta.dirname, 'released');
const read = (name, from = folder) => JSON.parse(readFileSync(join(from, name), 'utf8'));
const [document, calls, { accepted }] = ['openapi.json', 'calls.json', 'openapi.drift.json'].map((name) => read(name));
const assertAll = (api) => calls.map((call) => assertConforms(call, api));

test('each entry still excuses what it was written for', () => {
  expect(calls.flatMap((call) => faults(call, accepting(document, accepted)))).toEqual([]);
  const [drift] = recorded(() => assertAll(accepting(document, accepted)));
  expect(drift.new).toEqual([]);
  expect(drift.accepted.map(({ state }) => state)).toEqual(accepted.map(() => 'needed'));
});

test('so does one that spells out a value which now counts as a secret', () => {
  const api = accepting(documentOf({ properties: { token: { enum: ['a'] } } }), [
    entry(`${MEDIA}/schema/properties/token`, 'enum', 'expired'),
  ]);
  expect(['expired', 'revoked'].map((token) => faults(answer({ token }), api).length)).toEqual([0, 1]);
});

test('the report opens whole', () => {
  const [{ documents }] = readStored([folder]);
  expect(documents).toEqual(read('drift-report.json').documents);
  expect(documents[0].new).toHaveLength(accepted.length);
});

test('a rewrite gives parameters by name, and keeps all else, notes included', async () => {
  const copy = mkdtempSync(join(tmpdir(), 'ratify-released-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  cpSync(folder, copy, { recursive: true });
  const drift = join(copy, 'openapi.drift.json');
  const noted = accepted.map((entry, index) => ({ ...entry, note: `Note ${index}` }));
  writeFileSync(drift, JSON.stringify({ version: 1, accepted: noted }));

  const [found] = recorded(() => assertAll(openApi(join(copy, 'openapi.json'), { drift })));
  await rewrite(found, { accept: true, prune: true });
  const byName = (at) =>
    at.replace('parameters/0', 'parameters/query:limit').replace('parameters/1', 'parameters/query:years');
  expect(read('openapi.drift.json', copy).accepted).toEqual(noted.map((entry) => ({ ...entry, at: byName(entry.at) })));

  const reordered = structuredClone(document);
  reordered.paths['/songs'].get.parameters.reverse();
  const api = openApi(reordered, { drift });
  expect(faults({ ...calls[0], url: `${calls[0].url}&page=first` }, api)).toEqual([
    '/request/query/page: expected an integer, got "first"',
  ]);
});
