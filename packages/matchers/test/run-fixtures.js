import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

/** To try another version of a runner, copy this folder into a project that has it, and name the copy here. */
const directory = process.env.RATIFY_FIXTURES ?? fileURLToPath(new URL('fixtures/runners', import.meta.url));

const manifestOf = (runner) => createRequire(join(directory, 'data.js')).resolve(`${runner}/package.json`);

/** Whether the runner that the fixtures run in is this version or a later one. */
export function isAtLeast(runner, major, minor = 0) {
  const installed = JSON.parse(readFileSync(manifestOf(runner), 'utf8'))
    .version.split('.')
    .map(Number);
  return installed[0] > major || (installed[0] === major && installed[1] >= minor);
}

const commands = {
  vitest: (home) => [join(home, 'vitest.mjs'), 'run', '--reporter=default', '--reporter=json'],
  jest: (home) => ['--experimental-vm-modules', join(home, 'bin/jest.js'), '--ci', '--json'],
};

function readFailure(stack) {
  const [head, frame = ''] = stripVTControlCharacters(stack).split(/\n {4}at /);
  const [, file, line] = /([^\s(]+\.case\.js):(\d+):\d+\)?$/m.exec(frame) ?? [];
  return {
    message: head.replace(/^\w*Error: /, ''),
    line: file && readFileSync(file.replace('file://', ''), 'utf8').split('\n')[line - 1].trim(),
  };
}

/**
 * Runs every fixture in one process of a real runner, against the built packages. Gives what it printed, and by title
 * each test's status and failures, each with the line of source at the top of its stack.
 */
export async function runFixtures(runner) {
  const home = dirname(manifestOf(runner));
  const scratch = mkdtempSync(join(tmpdir(), 'ratify-'));
  const report = join(scratch, 'report.json');
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|FORCE_COLOR|GITHUB_ACTIONS)/.test(name));
  try {
    const child = spawn(process.execPath, [...commands[runner](home), `--outputFile=${report}`], {
      cwd: directory,
      env: { ...Object.fromEntries(inherited), CI: '1', NO_COLOR: '1' },
    });
    const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
    const files = JSON.parse(readFileSync(report, 'utf8')).testResults;
    const results = files.flatMap((file) => file.assertionResults);
    const titles = results.map(({ title }) => title);
    const repeated = titles.find((title, index) => titles.indexOf(title) !== index);
    if (repeated) throw new Error(`Two fixtures are called "${repeated}", so one would hide the other's outcome.`);
    return {
      output: stripVTControlCharacters(stdout + stderr),
      emptyFiles: files.filter((file) => file.assertionResults.length === 0).map((file) => file.name),
      tests: new Map(results.map((each) => [each.title, [each.status, each.failureMessages.map(readFailure)]])),
    };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
