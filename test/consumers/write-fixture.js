import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { spelledFor } from '../support/rewrite-source.js';

const FIXTURES = { vitest: 'expect', jest: 'expect', mocha: 'chai' };

const read = (name) => readFileSync(new URL(`fixtures/${name}.ts`, import.meta.url), 'utf8');

function testSource({ runner, globals }) {
  let source = read(FIXTURES[runner] ?? runner);
  if (globals) source = source.replace(/^import .* from 'vitest';\n/m, '');
  if (runner === 'jest') source = source.replace("/vitest'", "/jest'").replace("'vitest'", "'@jest/globals'");
  return source;
}

/** Writes a runner's test and its data, each passed through `convert`, to a new folder of the project. */
export function writeFixture(project, settings, extension, convert = (source) => source) {
  const folder = mkdtempSync(join(project.directory, 'case-'));
  const type = settings.format === 'esm' ? 'module' : 'commonjs';
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  for (const [name, source] of Object.entries({ data: read('data'), 'api.test': testSource(settings) })) {
    writeFileSync(join(folder, `${name}.${extension}`), convert(spelledFor(project, source)));
  }
  return { folder, testFile: join(folder, `api.test.${extension}`) };
}
