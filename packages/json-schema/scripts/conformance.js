// Runs the JSON Schema Test Suite through the built package:
//   node packages/json-schema/scripts/conformance.js path/to/JSON-Schema-Test-Suite [--verbose]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { conforms, ratify } from '@ratify/core';
import { jsonSchema } from '@ratify/json-schema';

const DRAFTS = {
  draft4: 'draft-04',
  draft6: 'draft-06',
  draft7: 'draft-07',
  'draft2019-09': 'draft-2019-09',
  'draft2020-12': 'draft-2020-12',
};
// Enough checks for the validator to go over from interpreting a schema to running generated code.
const REPEATS = 60;

const verbose = process.argv.includes('--verbose');
const suite = process.argv.slice(2).find((argument) => !argument.startsWith('--'));
if (!suite || !existsSync(join(suite, 'tests'))) {
  console.error('Give the folder of the JSON Schema Test Suite: the one that holds "tests" and "remotes".');
  process.exit(2);
}

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const jsonIn = (folder, recursive = false) =>
  existsSync(folder) ? readdirSync(folder, { recursive }).filter((name) => name.endsWith('.json')) : [];

// The suite knows its remote documents by these URIs. They are only names: nothing is fetched.
const schemas = Object.fromEntries(
  jsonIn(join(suite, 'remotes'), true).map((name) => [
    `http://localhost:1234/${name.replaceAll(sep, '/')}`,
    read(join(suite, 'remotes', name)),
  ]),
);

/** What went wrong with a case, if anything did. */
function miss(document, { data, valid }, options) {
  try {
    const schema = jsonSchema(document, options);
    const wrong = valid ? 'wrongly failed' : 'wrongly passed';
    if (ratify(data, schema).valid !== valid) return wrong;
    for (let repeat = 0; repeat < REPEATS; repeat++) if (conforms(data, schema) !== valid) return `${wrong} when warm`;
    return undefined;
  } catch (error) {
    return `refused: ${error.message}`;
  }
}

function run(folder, options) {
  let [passed, total] = [0, 0];
  for (const name of jsonIn(folder)) {
    for (const group of read(join(folder, name))) {
      for (const test of group.tests) {
        const problem = miss(group.schema, test, options);
        total++;
        if (!problem) passed++;
        else if (verbose)
          console.error(`${join(folder, name)} | ${group.description} | ${test.description} | ${problem}`);
      }
    }
  }
  return total === 0 ? 'none' : `${passed} / ${total} (${(Math.floor((passed / total) * 1000) / 10).toFixed(1)}%)`;
}

console.log('| Draft | Required | Optional | Optional formats |\n|---|---|---|---|');
for (const [name, dialect] of Object.entries(DRAFTS)) {
  const folder = join(suite, 'tests', name);
  if (!existsSync(folder)) continue;
  // The required cases take `format` as a mere annotation.
  const required = run(folder, { dialect, schemas, formats: false });
  const optional = run(join(folder, 'optional'), { dialect, schemas });
  const formats = run(join(folder, 'optional', 'format'), { dialect, schemas });
  console.log(`| ${dialect} | ${required} | ${optional} | ${formats} |`);
}
