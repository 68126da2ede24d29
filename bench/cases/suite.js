// What a user feels: the time that assertions add to a whole run of 40 test files.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { medians } from '../race.js';
import { emptyCache } from './opening.js';

const require = createRequire(import.meta.url);
const bench = fileURLToPath(new URL('..', import.meta.url));

const COMMAND = join(bench, '../bin/ratify-schema.js');

const FILES = 40;
const RESPONSES = 20;
const ROUNDS = 3;

// The largest OpenAPI 3.0 document there. jest-openapi reads no later version.
const YAML = require.resolve('@readme/oas-examples/3.0/yaml/star-trek.yaml');
const document = require('@readme/oas-examples/3.0/json/star-trek.json');

/** What each file does first, and then with each response. */
const WAYS = {
  'no assertion': { setUp: () => '', check: '' },
  Ratify: {
    setUp: ({ load, entry }) =>
      `${load('{}', `ratify-schema/${entry}`)} ${load('{ openApi }', 'ratify-schema/json-schema')} const api = openApi(YAML);`,
    check: 'expect(response).toConformToSchema(api);',
  },
  'jest-openapi': {
    setUp: ({ load }) => `${load('rival', 'jest-openapi')} (rival.default ?? rival)(YAML);`,
    check: 'expect(response).toSatisfyApiSpec();',
  },
};

// Each is told to leave the linked package alone, as it does an installed one.
const RUNNERS = {
  Vitest: {
    entry: 'vitest',
    extension: 'mjs',
    load: (names, from) => `import ${names} from '${from}';`,
    config: [
      'vitest.config.mjs',
      'export default { test: { globals: true, server: { deps: { external: [/\\/dist\\//] } } } };',
    ],
    command: ['../node_modules/vitest/vitest.mjs', 'run'],
  },
  Jest: {
    entry: 'jest',
    extension: 'cjs',
    load: (names, from) => `const ${names} = require('${from}');`,
    config: ['jest.config.cjs', 'module.exports = { transform: {} };'],
    command: ['../node_modules/jest/bin/jest.js'],
  },
};

/** A value with every property that a schema describes, down to a depth. */
function sample(schema, depth = 3) {
  if (schema.$ref) return sample(document.components.schemas[schema.$ref.split('/').at(-1)], depth);
  if (schema.enum) return schema.enum[0];
  if (schema.type === 'array') return depth > 0 ? [1, 2, 3].map(() => sample(schema.items, depth)) : [];
  if (schema.type === 'string') return schema.format === 'date' ? '2024-01-31' : 'text';
  if (schema.type !== 'object') return schema.type === 'boolean' ? true : 1;
  const properties = Object.entries(schema.properties ?? {}).filter(
    ([key]) => depth > 0 || schema.required?.includes(key),
  );
  return Object.fromEntries(properties.map(([key, held]) => [key, sample(held, depth - 1)]));
}

const exchanges = Object.entries(document.paths).flatMap(([path, { get }]) => {
  const schema = get?.responses[200]?.content?.['application/json']?.schema;
  return schema ? [{ url: `/api/v1/rest${path}?uid=A1`, text: JSON.stringify(sample(schema)) }] : [];
});

function testFile(runner, { setUp, check }, cases) {
  return `const YAML = ${JSON.stringify(YAML)};
    ${runner.load('request', 'supertest')} ${setUp(runner)}
    test.each(${JSON.stringify(cases)})('$url', async ({ url, text }) => {
      const app = (_, reply) => reply.writeHead(200, { 'Content-Type': 'application/json' }).end(text);
      const response = await request(app).get(url);
      ${check}
    });`;
}

/** Writes a suite, and gives a function that runs it, under another command if given one. */
function writeSuite(folder, runner, way, files) {
  mkdirSync(folder);
  writeFileSync(join(folder, runner.config[0]), runner.config[1]);
  for (const [index, cases] of files.entries()) {
    writeFileSync(join(folder, `api-${index}.test.${runner.extension}`), testFile(runner, way, cases));
  }
  const [script, ...args] = runner.command;
  return (...under) =>
    spawnSync(process.execPath, [...under, join(bench, script), ...args], { cwd: folder, encoding: 'utf8' });
}

const files = Array.from({ length: FILES }, (_, file) =>
  Array.from({ length: RESPONSES }, (_, index) => exchanges[(file * RESPONSES + index) % exchanges.length]),
);

function inScratchFolder(task) {
  const scratch = mkdtempSync(join(bench, 'suite-'));
  try {
    return task(scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** The median microseconds of each run. Each starts with no cache of parsed YAML, as on a fresh checkout. */
function timeRuns(runs) {
  const time = (run) => {
    emptyCache();
    const start = performance.now();
    const { status, stdout, stderr } = run();
    assert.equal(status, 0, stdout + stderr);
    return (performance.now() - start) * 1000;
  };
  const round = () => Object.fromEntries(Object.entries(runs).map(([name, run]) => [name, time(run)]));
  return medians(Array.from({ length: ROUNDS }, round));
}

/** The microseconds that each way adds to the run with no assertion. */
export function suite(runnerName) {
  const runner = RUNNERS[runnerName];
  return inScratchFolder((scratch) => {
    const runs = Object.entries(WAYS).map(([name, way], index) => {
      const wrong = writeSuite(join(scratch, `wrong-${index}`), runner, way, [[{ ...exchanges[0], text: '[]' }]]);
      assert.equal(wrong().status, way.check ? 1 : 0, `${name} on a wrong response`);
      return [name, writeSuite(join(scratch, String(index)), runner, way, files)];
    });
    const { 'no assertion': base, ...others } = timeRuns(Object.fromEntries(runs));
    return {
      ...Object.fromEntries(Object.entries(others).map(([name, time]) => [name, time - base])),
      'added to': `${(base / 1e6).toFixed(1)} s`,
    };
  });
}

/** The whole run under `ratify-schema coverage --fields`, against the same without the flag. */
export function fieldCoverage(runnerName) {
  return inScratchFolder((scratch) => {
    const run = writeSuite(join(scratch, 'suite'), RUNNERS[runnerName], WAYS.Ratify, files);
    const covering = (hasFields) => () => {
      const flags = hasFields ? ['--fields'] : [];
      const result = run(COMMAND, 'coverage', ...flags, '--out', 'out', '--', process.execPath);
      const [{ fields }] = JSON.parse(readFileSync(join(scratch, 'suite/out/coverage.json'), 'utf8')).documents;
      assert.equal(fields?.covered > 0, hasFields);
      return result;
    };
    return timeRuns({ Ratify: covering(true), 'without --fields': covering(false) });
  });
}
