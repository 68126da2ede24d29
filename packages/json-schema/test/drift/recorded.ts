import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assertConforms } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import { vi } from 'vitest';
import { fromRecords } from '../../src/cli/drift/from-records';
import { merge } from '../../src/cli/drift/merge';
import { readRecords } from '../../src/cli/run/read-records';
import { content, JSON_TYPE } from '../exchanges';

/** Runs `tests` as the command would, and gives what it finds of each document. */
export function recorded(tests) {
  const folder = mkdtempSync(join(tmpdir(), 'ratify-drift-'));
  writeFileSync(join(folder, 'RATIFY_DRIFT_DIR.json'), '{}');
  vi.stubEnv('RATIFY_DRIFT_DIR', folder);
  try {
    tests(folder);
    return merge(fromRecords(readRecords(folder), false));
  } finally {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true, force: true });
  }
}

export const accepting = (document, accepted, options?) =>
  openApi(document, { ...options, drift: { version: 1, accepted } });

/** The new drift of some responses. */
export function newIn(document, responses, options?, accepted = []) {
  return recorded(() => {
    const api = accepting(document, accepted, options);
    for (const response of responses) assertConforms(response, api);
  })[0].new;
}

export const entriesFor = (...given) => newIn(...given).map(({ entry }) => entry);

/** A document whose `GET /a` answers with a schema. */
export const documentOf = (schema, schemas = {}, openapi = '3.0.3') => ({
  openapi,
  paths: { '/a': { get: { responses: { 200: content(schema) } } } },
  components: { schemas },
});

export const answer = (body, parts = {}) => ({
  method: 'GET',
  url: '/a',
  status: 200,
  headers: JSON_TYPE,
  body,
  ...parts,
});

export const MEDIA = '#/paths/~1a/get/responses/200/content/application~1json';
export const entry = (at, rule, found?, side = 'response') => ({
  at,
  in: side,
  rule,
  ...(found !== undefined && { found }),
});
