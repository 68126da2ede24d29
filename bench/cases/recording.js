import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openApi } from 'ratify-schema/json-schema';
import { matchers } from 'ratify-schema/matchers';
import { race } from '../race.js';
import { REAL_SCHEMAS } from '../real-schemas.js';

/** An assertion on a whole response with coverage recorded, against the same without. */
export function recording(size) {
  const { document, examples } = REAL_SCHEMAS[size]();
  const { $schema, definitions, ...schema } = document;
  const responses = { 200: { content: { 'application/json': { schema } } } };
  const open = () =>
    openApi({ openapi: '3.1.0', paths: { '/things/{id}': { get: { responses } } }, definitions }, { formats: false });
  const asserting = (api) => (response) => matchers.toConformToSchema(response, api).pass;
  const headers = { 'content-type': 'application/json' };
  const answers = examples.map((body, id) => ({
    method: 'GET',
    url: `/things/${id}`,
    status: 200,
    headers,
    text: JSON.stringify(body),
  }));

  const folder = mkdtempSync(join(tmpdir(), 'ratify-bench-'));
  try {
    const unrecorded = asserting(open());
    // A few of GitHub's own examples do not conform.
    const conforming = answers.filter(unrecorded);
    process.env.RATIFY_COVERAGE_DIR = folder;
    return race({ Ratify: asserting(open()), unrecorded }, conforming);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
