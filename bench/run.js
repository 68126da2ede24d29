// Usage: node bench/run.js [part of a case's name]. Each case runs in a process of its own.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { GROWTH } from './cases/growth.js';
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
  ...Object.keys(REAL_SCHEMAS).flatMap((size) => [
    [`JSON Schema reused, ${size}`, 'json-schema', 'reuse', { size }],
    [`JSON Schema with formats, ${size}`, 'json-schema', 'reuse', { size, formats: true }],
    [`JSON Schema first use, ${size}`, 'json-schema', 'firstUse', size],
    [`JSON Schema, 1 in 10,000, ${size}`, 'json-schema', 'oneFault', { size, rows: 10_000 }],
    [`JSON Schema policies, ${size}`, 'json-schema', 'policies', size],
  ]),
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

const chosen = CASES.filter(([title]) => title.includes(process.argv[2] ?? ''));
if (chosen.length === 0)
  throw new Error(`No case is named like that. The cases are:\n${CASES.map(([title]) => title).join('\n')}`);

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Microseconds; the ratio is Ratify to the fastest peer.\n`,
);
for (const [title, ...how] of chosen) {
  const figures = measure(...how);
  const { Ratify, ...peers } = figures;
  const ratio =
    Ratify === undefined ? '' : (Ratify / Math.min(...Object.values(peers).filter(Number.isFinite))).toFixed(2);
  const parts = Object.entries(figures).map(
    ([name, figure]) => `${name} ${typeof figure === 'number' ? Number(figure.toPrecision(3)) : figure}`,
  );
  console.log(`${title.padEnd(36)} ${ratio.padStart(5)}  ${parts.join(' | ')}`);
}
