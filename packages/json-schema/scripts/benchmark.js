// Times opening a large OpenAPI file and making the first assertion, against JSON.parse of the same text:
//   node packages/json-schema/scripts/benchmark.js
// Every sample is a new process, so nothing is warm.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { largeDocument } from './large-document.js';

const SAMPLES = 9;

function time(task) {
  const start = performance.now();
  task();
  return performance.now() - start;
}

const tasks = {
  parse(file) {
    const text = readFileSync(file, 'utf8');
    return time(() => JSON.parse(text));
  },
  async open(file) {
    const { assertConforms } = await import('@ratify/core');
    const { openApi } = await import('@ratify/json-schema');
    const body = { id: 42, field0: 'text', field2: '2024-01-31T12:00:00Z', next: { id: 43, field4: ['a'] } };
    return time(() => assertConforms(body, openApi(file).response('GET', '/resources399/42?option1=a', 200)));
  },
};

function compare(file) {
  const samples = { parse: [], open: [] };
  for (let round = 0; round < SAMPLES; round++) {
    for (const name of Object.keys(samples)) {
      samples[name].push(Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name, file])));
    }
  }
  return Object.values(samples).map((times) => times.sort((a, b) => a - b)[SAMPLES >> 1]);
}

const [task, file] = process.argv.slice(2);
if (task) {
  console.log(String(await tasks[task](file)));
} else {
  const folder = mkdtempSync(join(tmpdir(), 'ratify-'));
  try {
    console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, median of ${SAMPLES}\n`);
    console.log(
      '| Schemas the response reaches | Size | JSON.parse | Open and assert | Ratio |\n|---|---|---|---|---|',
    );
    for (const ring of [10, 100, 400]) {
      const path = join(folder, 'openapi.json');
      writeFileSync(path, JSON.stringify(largeDocument(ring), null, 2));
      const [parse, open] = compare(path);
      const size = `${(statSync(path).size / 1e6).toFixed(1)} MB`;
      console.log(
        `| ${ring} of 400 | ${size} | ${parse.toFixed(0)} ms | ${open.toFixed(0)} ms | ${(open / parse).toFixed(1)} |`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
