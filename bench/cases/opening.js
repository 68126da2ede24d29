import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { largeDocument } from '../large-document.js';
import { median } from '../race.js';

const SAMPLES = 9;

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
    const rounds = Array.from({ length: SAMPLES }, () => Object.values(TASKS).map(time));
    return Object.fromEntries(
      Object.keys(TASKS).map((name, index) => [name, median(rounds.map((round) => round[index]))]),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
