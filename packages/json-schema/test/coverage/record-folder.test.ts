import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readRecords } from '../../src/cli/run/read-records';
import { recordFolder } from '../../src/platform/record-folder';

let path: string;
let warn: ReturnType<typeof vi.spyOn>;

beforeEach(() => {
  path = mkdtempSync(join(tmpdir(), 'ratify-records-'));
  writeFileSync(join(path, 'FIRST.json'), '{"deep":true}');
  vi.stubEnv('FIRST', path);
  warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  rmSync(path, { recursive: true, force: true });
});

test('the command reads back what a test process wrote', () => {
  const folder = recordFolder('FIRST');
  const id = folder.list({ title: 'Shop' });
  folder.counter([id, 'passed'])(2);
  expect([folder.settings, folder.append({ at: 'é\n' }), folder.append([2])]).toEqual([{ deep: true }, true, true]);
  expect(readRecords(path)).toEqual({
    listings: new Map([[id, { title: 'Shop' }]]),
    lines: [{ at: 'é\n' }, [2]],
    counts: [{ key: [id, 'passed'], count: 2 }],
  });
});

test('a folder that the command did not make for that variable is not written to', () => {
  vi.stubEnv('SECOND', path);
  expect([recordFolder('SECOND'), recordFolder('SECOND'), readdirSync(path)]).toEqual([
    undefined,
    undefined,
    ['FIRST.json'],
  ]);
  expect(warn.mock.calls).toEqual([
    ['Ratify cannot record to SECOND in this process: it is not the folder of a running ratify-schema command'],
  ]);
});

test('a process that cannot write a record deletes the settings, which tells the command', () => {
  const folder = recordFolder('FIRST');
  folder.append({});
  const lines = join(
    path,
    readdirSync(path).find((name) => name.endsWith('.lines')),
  );
  rmSync(lines);
  mkdirSync(lines);
  expect([folder.append({}), existsSync(join(path, 'FIRST.json'))]).toEqual([false, false]);
});

test('a record is not written once the command has removed the folder', () => {
  const folder = recordFolder('FIRST');
  expect(folder.append({})).toBe(true);
  rmSync(path, { recursive: true });
  expect(folder.append({})).toBe(false);
});
