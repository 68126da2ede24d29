// Compares the string formats with the official JSON Schema test suite, and lists every disagreement.
//
//   node packages/core/scripts/measure-formats.js <suite>/tests/draft2020-12/optional/format
//
// It measures the built package, and fails on a disagreement that docs/formats.md does not call deliberate.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { conforms, string } from '../dist/index.js';

const SHARED = ['date', 'date-time', 'email', 'hostname', 'ipv4', 'ipv6', 'regex', 'time', 'uri', 'uuid'];

const isDeliberate = ({ format, data, valid }) => format === 'hostname' && !valid && /(?:^|\.)xn--/i.test(data);

const folder = process.argv[2];
if (!folder) {
  console.error('Usage: measure-formats.js <suite>/tests/draft2020-12/optional/format');
  process.exit(2);
}

// The suite also has cases that are not strings, which a format ignores and string() refuses.
const cases = readdirSync(folder)
  .filter((file) => file.endsWith('.json'))
  .flatMap((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')))
  .flatMap(({ schema, tests }) => tests.map((test) => ({ format: schema.format, ...test })))
  .filter(({ format, data }) => SHARED.includes(format) && typeof data === 'string');
if (cases.length === 0) {
  console.error(`No format cases in ${folder}`);
  process.exit(2);
}

const disagreements = cases.filter(({ format, data, valid }) => conforms(data, string({ format })) !== valid);
for (const format of SHARED) {
  const count = (list) => list.filter((test) => test.format === format).length;
  console.log(`${format.padEnd(10)} ${count(cases) - count(disagreements)} of ${count(cases)}`);
}
console.log(`${'all'.padEnd(10)} ${cases.length - disagreements.length} of ${cases.length}\n`);

for (const test of disagreements) {
  const standing = isDeliberate(test) ? 'deliberate' : 'UNEXPECTED';
  console.log(`${standing} ${test.format} ${JSON.stringify(test.data)}: ${test.description}`);
}
process.exitCode = disagreements.every(isDeliberate) ? 0 : 1;
