import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { execute } from './execute.js';

const nodeReporter = new URL('node-test-reporter.js', import.meta.url).href;

const messageOf = (stack) =>
  stripVTControlCharacters(stack)
    .replace(/^\w*Error: /, '')
    .replace(/\n {4}at .*:\d+:\d+\)?(\n[\s\S]*)?$/, '');

const readJestReport = (text) =>
  JSON.parse(text)
    .testResults.flatMap((file) => file.assertionResults)
    .filter(({ status }) => status === 'passed' || status === 'failed')
    .map(({ title, failureMessages }) => ({ title, failures: failureMessages.map(messageOf) }));

function readMochaReport(text) {
  const { passes, failures } = JSON.parse(text);
  return [
    ...passes.map(({ title }) => ({ title, failures: [] })),
    ...failures.map(({ title, err }) => ({ title, failures: [err.message] })),
  ];
}

const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)];

const readPlaywrightReport = (text) =>
  specsOf(JSON.parse(text)).map(({ title, tests }) => {
    // Only the first error is given bare. Each in the list has its code frame too.
    const { error, errors } = tests[0].results[0];
    return { title, failures: error ? [error, ...errors.slice(1)].map(({ message }) => messageOf(message)) : [] };
  });

const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const decode = (xml) =>
  xml.replace(/&(?:#(\d+)|(\w+));/g, (_, n, name) => (n ? String.fromCodePoint(n) : ENTITIES[name]));

const readJUnitReport = (text) =>
  [...text.matchAll(/<testcase name="([^"]*)"[^>]*?(?:\/>|>([\s\S]*?)<\/testcase>)/g)].map(([, title, body = '']) => ({
    title: decode(title),
    failures: [...body.matchAll(/<failure(?:[^>]*message="([^"]*)")?/g)].map(([, said = '']) => decode(said).trim()),
  }));

const RUNNERS = {
  vitest: {
    command: (node, report) => [
      node,
      'node_modules/vitest/vitest.mjs',
      'run',
      '--reporter=json',
      `--outputFile=${report}`,
    ],
    read: readJestReport,
  },
  jest: {
    command: (node, report) => [
      node,
      'node_modules/jest/bin/jest.js',
      '-i',
      '--no-cache',
      '--json',
      `--outputFile=${report}`,
    ],
    read: readJestReport,
  },
  mocha: {
    command: (node, report) => [node, 'node_modules/mocha/bin/mocha.js', '--reporter=json', '-O', `output=${report}`],
    read: readMochaReport,
  },
  playwright: {
    command: (node) => [node, 'node_modules/@playwright/test/cli.js', 'test', '--reporter=json'],
    env: (report) => ({ PLAYWRIGHT_JSON_OUTPUT_FILE: report }),
    read: readPlaywrightReport,
  },
  bun: {
    command: (_, report) => ['node_modules/.bin/bun', 'test', '--reporter=junit', `--reporter-outfile=${report}`],
    read: readJUnitReport,
  },
  node: {
    command: (node, report) => [
      node,
      '--test',
      `--test-reporter=${nodeReporter}`,
      `--test-reporter-destination=${report}`,
      '--test-reporter=spec',
      '--test-reporter-destination=stdout',
    ],
    read: JSON.parse,
  },
};

/**
 * Starts a real runner in `directory`, and gives `{ title, failures }` for each test that ran. Throws if none ran, or
 * if the runner's exit status disagrees with its report.
 */
export async function runTests(runner, directory, args, { node = process.execPath, env } = {}) {
  const { command, read, env: reportEnv } = RUNNERS[runner];
  const report = join(directory, `report-${randomUUID()}`);
  const line = [...command(node, report), ...args];
  const { status, output } = await execute(line, directory, { ...reportEnv?.(report), ...env });
  const text = existsSync(report) ? readFileSync(report, 'utf8') : '';
  const outcomes = text ? read(text) : [];
  const failed = outcomes.some(({ failures }) => failures.length > 0);
  if (outcomes.length > 0 && failed === (status !== 0)) return outcomes;
  throw new Error(
    `${runner} ran ${outcomes.length} tests and exited with ${status}\n${output}\n${text.slice(0, 3000)}`,
  );
}
