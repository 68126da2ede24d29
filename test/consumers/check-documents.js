import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { succeed } from '../support/execute.js';

export const DOCUMENT_TOOLS = [
  '@octokit/openapi@24.0.0',
  '@readme/oas-examples@8.2.2',
  'ajv@8.20.0',
  'ajv-draft-04@1.0.0',
  'ajv-formats@3.0.1',
  'yaml@2.9.1',
];

/**
 * These three hold every operation in the package. The older editions of the server add none, and the `.deref` files
 * are the same documents with their references written out, most of them past the size that `openApi` opens.
 */
const GITHUB = ['api.github.com', 'ghec', 'ghes-3.19'];

const gitHubFiles = () => GITHUB.map((name) => `node_modules/@octokit/openapi/generated/${name}.json`);

function readMeFiles(directory) {
  const folders = ['2.0', '3.0', '3.1'].flatMap((version) => [`${version}/json`, `${version}/yaml`]);
  return folders
    .map((folder) => `node_modules/@readme/oas-examples/${folder}`)
    .flatMap((folder) => readdirSync(join(directory, folder)).map((name) => `${folder}/${name}`))
    .filter((file) => /\.(?:json|yaml)$/.test(file));
}

/** Where Ratify reads a schema as it was meant, and so refuses what Ajv passes. */
const STRICTER_FOR_GITHUB = Object.fromEntries(
  // The example is null, and the schema has properties but names no type.
  GITHUB.map((name) => [
    `${name} POST /orgs/{org}/{security_product}/{enablement} request application/json`,
    ['fails example 0 as it is'],
  ]),
);
const STRICTER_FOR_README = {
  // The example's tag is "pedaling", which its discriminator does not map.
  '3.0/discriminators BaseVehicle': ['as it is', 'without vehicleType', 'without idealTerrain'].map(
    (variant) => `fails example 0 ${variant}`,
  ),
  // The schema of a card names no type, so Ajv takes any text for one.
  '3.1/train-travel POST /bookings/{bookingId}/payment request application/json': [0, 1].map(
    (index) => `fails example ${index} with source mistyped`,
  ),
};

/** `size` is how much there is to check, so that a sweep which skips some of it fails too. */
function sweep(name, filesIn, size, stricter) {
  return {
    title: `every operation and example in ${name}`,
    async run({ directory, node }) {
      cpSync(new URL('fixtures/documents/', import.meta.url), directory, { recursive: true });
      await succeed([node, 'sweep.mjs', 'found.json', ...filesIn(directory)], directory);
      const { counts, findings } = JSON.parse(readFileSync(join(directory, 'found.json'), 'utf8'));
      assert.deepEqual(findings, stricter);
      assert.deepEqual(counts, size);
    },
  };
}

/** GitHub's own examples stand in for a server that has drifted from its document. */
const drift = {
  title: 'drift accepts the examples of @octokit/openapi that fail, and no fault that is planted in them',
  async run({ directory, node }) {
    cpSync(new URL('fixtures/documents/', import.meta.url), directory, { recursive: true });
    const examples = (step) => [node, 'drift.mjs', gitHubFiles()[0], step];
    const command = [node, 'node_modules/ratify-schema/dist/json-schema/cli.js', 'drift', '--accept', '--'];
    await succeed([...command, ...examples('assert')], directory);
    const found = JSON.parse(await succeed(examples('plant'), directory));
    const { accepted } = JSON.parse(readFileSync(join(directory, 'github.drift.json'), 'utf8'));
    assert.deepEqual(found, { examples: 1044, failing: 230, stillFailing: 0, planted: 1000, missed: [] });
    assert.ok(accepted.length < 500, `${accepted.length} entries`);
  },
};

/** Checks that run the installed package over public OpenAPI documents, with Ajv as a second opinion. */
export const checkDocuments = () => [
  sweep('@octokit/openapi', gitHubFiles, { operations: 3782, schemas: 11_868, values: 29_754 }, STRICTER_FOR_GITHUB),
  sweep('@readme/oas-examples', readMeFiles, { operations: 1319, schemas: 2385, values: 1135 }, STRICTER_FOR_README),
  drift,
];
