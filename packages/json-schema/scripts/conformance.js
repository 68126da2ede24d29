// Runs the JSON Schema Test Suite through the built package:
//   node packages/json-schema/scripts/conformance.js path/to/JSON-Schema-Test-Suite [--verbose]
// It fails unless every required case of all five drafts gets the right verdict.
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
// More checks than any schema needs before code is generated for it.
const REPEATS = 1100;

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

let generated = 0;
globalThis.Function = new Proxy(Function, {
  construct(target, parts) {
    generated++;
    return new target(...parts);
  },
});

/** What went wrong with a case, if anything did. */
function miss(document, { data, valid }, options) {
  try {
    const schema = jsonSchema(document, options);
    const before = generated;
    const wrong = valid ? 'wrongly failed' : 'wrongly passed';
    if (ratify(data, schema).valid !== valid) return wrong;
    // Any value heats a schema, and this one is quick to check.
    for (let repeat = 0; repeat < REPEATS && generated === before; repeat++) conforms(null, schema);
    if (conforms(data, schema) !== valid || ratify(data, schema).valid !== valid) return `${wrong} when hot`;
    // A schema that checks nothing needs no code.
    return valid || generated > before ? undefined : 'no code was generated';
  } catch (error) {
    return `refused: ${error.message}`;
  }
}

function run(folder, options, isRequired = false) {
  let [passed, total] = [0, 0];
  for (const name of jsonIn(folder)) {
    for (const group of read(join(folder, name))) {
      for (const test of group.tests) {
        const problem = miss(group.schema, test, options);
        total++;
        if (!problem) passed++;
        else if (verbose || isRequired)
          console.error(`${join(folder, name)} | ${group.description} | ${test.description} | ${problem}`);
      }
    }
  }
  if (isRequired && (total === 0 || passed < total)) process.exitCode = 1;
  return total === 0 ? 'none' : `${passed} / ${total} (${(Math.floor((passed / total) * 1000) / 10).toFixed(1)}%)`;
}

console.log('| Draft | Required | Optional | Optional formats |\n|---|---|---|---|');
for (const [name, dialect] of Object.entries(DRAFTS)) {
  const folder = join(suite, 'tests', name);
  const options = { dialect, schemas, asSpecified: true };
  // The required cases take `format` as a mere annotation.
  const required = run(folder, options, true);
  const optional = run(join(folder, 'optional'), { ...options, formats: true });
  const formats = run(join(folder, 'optional', 'format'), { ...options, formats: true });
  console.log(`| ${dialect} | ${required} | ${optional} | ${formats} |`);
}
