import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { largeDocument } from '../large-document.js';
import { medians } from '../race.js';

const SAMPLES = 9;
const YAML_SAMPLES = 21;

/** What to do before the clock starts, and what to time. */
const TASKS = {
  'JSON.parse': ["const text = (await import('node:fs')).readFileSync(file, 'utf8');", 'JSON.parse(text)'],
  'open and assert': [
    `const { assertConforms } = await import('ratify-schema');
    const { openApi } = await import('ratify-schema/json-schema');
    const body = { id: 42, field0: 'text', field2: '2024-01-31T12:00:00Z', next: { id: 43, field4: ['a'] } };`,
    "assertConforms(body, openApi(file).response('GET', '/resources399/42?option1=a', 200))",
  ],
};

/** Opens a large OpenAPI file whose response reaches so many of its 400 schemas. Every sample is a new process. */
export function opening(reached) {
  const folder = mkdtempSync(join(tmpdir(), 'ratify-'));
  try {
    const file = join(folder, 'openapi.json');
    writeFileSync(file, JSON.stringify(largeDocument(reached), null, 2));
    const time = ([setUp, task]) => {
      const script = `const file = process.argv[1]; ${setUp}
        const start = performance.now(); ${task}; console.log(String((performance.now() - start) * 1000));`;
      return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script, file]));
    };
    const round = () => Object.fromEntries(Object.entries(TASKS).map(([name, task]) => [name, time(task)]));
    return medians(Array.from({ length: SAMPLES }, round));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const require = createRequire(import.meta.url);

/** Where Ratify keeps parsed YAML for the processes that start in this folder. */
export const emptyCache = () =>
  rmSync(new URL('../node_modules/.cache/ratify-schema', import.meta.url), { recursive: true, force: true });

/** What each test file pays: importing Ratify, opening a real document and asserting once, in a new process. */
export function openingYaml() {
  const script = `const start = performance.now();
    const { assertConforms } = await import('ratify-schema');
    const { openApi } = await import('ratify-schema/json-schema');
    const api = openApi(process.argv[1]);
    assertConforms({ animal: { uid: 'A1', name: 'Targ' } }, api.response('GET', '/api/v1/rest/animal', 200));
    console.log(String((performance.now() - start) * 1000));`;
  const time = (format, env) => {
    const file = require.resolve(`@readme/oas-examples/3.0/${format}/star-trek.${format}`);
    const options = { env: { ...process.env, ...env } };
    return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script, file], options));
  };
  const rounds = Array.from({ length: YAML_SAMPLES }, () => {
    emptyCache();
    return {
      'first YAML': time('yaml'),
      'later YAML': time('yaml'),
      'YAML with no cache': time('yaml', { RATIFY_NO_CACHE: '1' }),
      JSON: time('json'),
    };
  });
  const figures = medians(rounds);
  return { ...figures, ratio: figures['later YAML'] / figures.JSON };
}
