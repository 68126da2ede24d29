import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { toJavaScript } from '../support/rewrite-source.js';
import { runTests } from '../support/run-tests.js';
import { expectedOutcomes } from './expected-outcomes.js';
import { withApi } from './with-api.js';
import { writeFixture } from './write-fixture.js';

const api = new URL('fixtures/api/', import.meta.url);

function writeForTsJest(project, settings) {
  const compilerOptions = { module: 'CommonJS', moduleResolution: 'node', target: 'ES2022', esModuleInterop: true };
  writeFileSync(join(project.directory, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const compilable = (source) => source.replace(/.*\/\/ must not compile\n/g, '').replace('./data.js', './data');
  return writeFixture(project, settings, 'ts', compilable);
}

/** A check that runs a fixture's passing and failing tests in a real runner, and compares each whole message. */
export function checkTests(settings) {
  const { runner, format, globals, args = [], env } = settings;
  return {
    title: [runner, format, ...(globals ? ['globals'] : []), ...args.filter((arg) => arg !== '--globals')].join(' '),
    async run(project) {
      const { directory, node } = project;
      const { testFile } =
        format === 'ts'
          ? writeForTsJest(project, settings)
          : writeFixture(project, settings, 'js', (source) => toJavaScript(source, format));
      const start = () => runTests(runner, directory, [...args, `./${relative(directory, testFile)}`], { node, env });
      const outcomes = await (runner === 'playwright' ? withApi(api, directory, start) : start());
      assert.deepEqual(Object.fromEntries(outcomes.map(({ title, failures }) => [title, failures])), expectedOutcomes);
    },
  };
}
