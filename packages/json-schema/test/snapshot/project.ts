import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { assertConforms, ratify } from '@ratify/core';
import { apiSnapshot } from '@ratify/json-schema/snapshot';
import { onTestFinished, vi } from 'vitest';
import { painter } from '../../src/cli/run/paint';
import { readRecords } from '../../src/cli/run/read-records';
import { toSnapshotList } from '../../src/cli/snapshot/list';
import { review } from '../../src/cli/snapshot/review';
import { snapshotsIn } from '../../src/cli/snapshot/runs';
import { parseYamlFile } from '../../src/files/parse-yaml';
import { settingsFile } from '../../src/platform/record-format';
import { DRIFT_VARIABLE } from '../../src/record/drift-format';

const headers = { 'content-type': 'application/json' };

export const json = (body, url = '/things', status = 200, method = 'GET') => ({
  method,
  url,
  status,
  headers,
  text: JSON.stringify(body),
});

/** A folder with one snapshot, and what the command does to it, without starting a process. */
export function project(options?, name = 'api.yaml') {
  const folder = mkdtempSync(join(tmpdir(), 'ratify-snapshot-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, name);
  const open = () => apiSnapshot(pathToFileURL(file), options);

  /** Each list of responses is asserted on by a worker of its own. */
  function run(workers, assert = assertConforms) {
    const records = mkdtempSync(join(folder, 'records-'));
    writeFileSync(join(records, settingsFile(DRIFT_VARIABLE)), '{}');
    vi.stubEnv(DRIFT_VARIABLE, records);
    try {
      for (const responses of workers) {
        const snapshot = open();
        for (const response of responses) assert(response, snapshot);
      }
    } finally {
      vi.unstubAllEnvs();
    }
    const all = readRecords(records);
    return { records: all, seen: snapshotsIn(all)[0] };
  }

  function write(seen, wishes?) {
    const result = review(seen, { accept: true, prune: false, allowKeys: [], ...wishes });
    if (result.text !== undefined) writeFileSync(file, result.text);
    return { ...result, list: toSnapshotList({ ...result, file: name }, painter(false)) };
  }

  const text = () => readFileSync(file, 'utf8');
  const root = () => parseYamlFile(text(), name);
  return {
    file,
    open,
    run,
    write,
    text,
    root,
    accept: (responses, wishes?) => write(run([responses]).seen, wishes),
    schema: () => root().paths['/things'].get.responses[200].content['application/json'].schema,
    edit(from, to) {
      if (!text().includes(from)) throw new Error(`No ${from} in:\n${text()}`);
      writeFileSync(file, text().replace(from, to));
    },
    message: (response) => ratify(response, open()).message,
    passes: (response) => ratify(response, open()).valid,
  };
}
