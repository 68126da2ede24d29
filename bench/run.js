// Usage: node bench/run.js [--list] [--runs=N] [part of a case's name]... Each case runs in a process of its own.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { GROWTH } from './cases/growth.js';
import { FEATURES } from './features.js';
import { PAYLOADS } from './payloads.js';
import { REAL_SCHEMAS } from './real-schemas.js';

const HEAP_CAP = ['--expose-gc', '--max-old-space-size=256'];
const payloads = Object.keys(PAYLOADS);

const CASES = [
  ...payloads.map((name) => [`first use, ${name}`, 'checking', 'firstUse', name]),
  ['first use, never seen before', 'checking', 'neverSeen', '10 orders'],
  ...payloads.map((name) => [`reused, ${name}`, 'checking', 'reuse', name]),
  ...payloads.map((name) => [`after 300 others, ${name}`, 'checking', 'reuseLate', name]),
  ['5,000 faulty rows to a message', 'checking', 'failure', 5000],
  ...payloads.map((name) => [`JSON Schema reused, ${name}`, 'json-schema', 'reusePayload', name]),
  ...Object.keys(REAL_SCHEMAS).flatMap((size) => [
    [`JSON Schema reused, ${size}`, 'json-schema', 'reuse', { size }],
    [`JSON Schema with formats, ${size}`, 'json-schema', 'reuse', { size, formats: true }],
    [`JSON Schema first use, ${size}`, 'json-schema', 'firstUse', size],
    [`JSON Schema, 1 in 10,000, ${size}`, 'json-schema', 'oneFault', { size, rows: 10_000 }],
    [`JSON Schema policies, ${size}`, 'json-schema', 'policies', size],
  ]),
  ...Object.keys(FEATURES).map((name) => [`features, ${name}`, 'features', 'feature', name]),
  ['opening YAML in a new process', 'opening', 'openingYaml', null],
  ...[10, 400].map((reached) => [`opening OpenAPI, ${reached} schemas`, 'opening', 'opening', reached]),
  ...Object.keys(REAL_SCHEMAS).flatMap((size) => [
    [`recording coverage, ${size}`, 'recording', 'recording', { size }],
    [`recording coverage in a loop, ${size}`, 'recording', 'recording', { size, inLoop: true }],
  ]),
  ['loading, import', 'importing', 'importing', 'import'],
  ['loading, require', 'importing', 'importing', 'require'],
  ...['Vitest', 'Jest'].flatMap((runner) =>
    ['inline', 'shared'].map((schema) => [
      `assertion in ${runner}, schema ${schema}`,
      'asserting',
      'asserting',
      { runner, schema },
    ]),
  ),
  ['assertion on a whole response', 'asserting', 'asserting', { runner: 'Jest', schema: 'api' }],
  ...['Vitest', 'Jest'].map((runner) => [`a suite of 40 files in ${runner}`, 'suite', 'suite', runner]),
  ['a suite with field coverage', 'suite', 'fieldCoverage', 'Jest'],
  ...['fetch', 'axios'].flatMap((client) => [
    [`watching ${client}`, 'watching', 'watching', { client }],
    [`watching ${client}, with a drift file`, 'watching', 'watching', { client, drift: true }],
  ]),
  ['watching a server, with a snapshot', 'snapshot', 'watching', null],
  ['growth, recording a snapshot', 'snapshot', 'recording', null],
  ...['body', 'response'].map((subject) => [`drift, a conforming ${subject}`, 'drifting', 'conforming', subject]),
  ['drift, size', 'drifting', 'drifting', null, HEAP_CAP],
  ['finding the operation', 'routing', 'routing', null],
  ['size, passing', 'scaling', 'scaling', 'passing', HEAP_CAP],
  ['size, failing', 'scaling', 'scaling', 'failing', HEAP_CAP],
  ...Object.keys(GROWTH).map((name) => [`growth, ${name}`, 'growth', 'growth', name]),
];

function measure(file, name, argument, flags = []) {
  const script = `const { ${name} } = await import('./cases/${file}.js'); console.log(JSON.stringify(await ${name}(${JSON.stringify(argument)})));`;
  const cwd = new URL('.', import.meta.url);
  return JSON.parse(
    execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], { cwd, encoding: 'utf8' }),
  );
}

/** A case gives its ratio, or else times Ratify beside its peers. Some do neither. */
function withRatio({ ratio, ...figures }) {
  const { Ratify, ...peers } = figures;
  return { figures, ratio: ratio ?? Ratify / Math.min(...Object.values(peers).filter(Number.isFinite)) };
}

const { values, positionals } = parseArgs({
  options: { list: { type: 'boolean' }, runs: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs takes a count, got "${values.runs}"`);

const isNamed = (title, part) => title.toLowerCase().includes(part.toLowerCase());
const unknown = positionals.find((part) => !CASES.some(([title]) => isNamed(title, part)));
if (unknown !== undefined) throw new Error(`No case has "${unknown}" in its name. --list gives the names`);
const chosen = CASES.filter(([title]) => positionals.length === 0 || positionals.some((part) => isNamed(title, part)));

if (values.list) {
  console.log(chosen.map(([title]) => title).join('\n'));
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. A ratio, then microseconds.\n`);
  const ofFeatures = [];
  for (const [title, ...how] of chosen) {
    const results = Array.from({ length: runs }, () => withRatio(measure(...how)));
    const { figures, ratio } = results.sort((a, b) => a.ratio - b.ratio)[runs >> 1];
    if (how[0] === 'features') ofFeatures.push(Math.log(ratio));
    const parts = Object.entries(figures).map(
      ([name, figure]) => `${name} ${typeof figure === 'number' ? Number(figure.toPrecision(3)) : figure}`,
    );
    console.log(
      `${title.padEnd(46)} ${(Number.isNaN(ratio) ? '' : ratio.toFixed(2)).padStart(5)}  ${parts.join(' | ')}`,
    );
  }
  if (ofFeatures.length > 1) {
    const mean = Math.exp(ofFeatures.reduce((sum, log) => sum + log) / ofFeatures.length);
    console.log(`\nThe geometric mean of ${ofFeatures.length} features is ${mean.toFixed(2)}.`);
  }
}
