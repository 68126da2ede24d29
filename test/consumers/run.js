import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { stopAll } from '../support/execute.js';
import { install, pack } from './install.js';
import { matrix } from './matrix.js';

const goesBy = ({ name }, wanted) => name === wanted || name.startsWith(`${wanted}-`);

const wanted = process.argv.slice(2);
const unknown = wanted.find((each) => !matrix.some((project) => goesBy(project, each)));
if (unknown !== undefined) {
  console.error(`No project is called "${unknown}". There are: ${matrix.map(({ name }) => name).join(', ')}.`);
  process.exit(2);
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ratify-consumers-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stopAll().then(() => process.exit(130)));

const tarballs = await pack(scratch);
const count = { passed: 0, failed: 0 };

async function runStep(title, action) {
  try {
    await action();
    count.passed += 1;
    console.log(`ok    ${title}`);
    return true;
  } catch (error) {
    count.failed += 1;
    console.log(`FAIL  ${title}\n${error.message.replace(/^/gm, '      ')}`);
    return false;
  }
}

async function runProject(project) {
  const { name, installer, source, checks } = project;
  const context = { source, tarballs, directory: join(scratch, name) };
  const setUp = async () => {
    context.node = await install(project, context.directory, tarballs);
  };
  if (installer && !(await runStep(`${name}: install with ${installer} (${source})`, setUp))) return;
  for (const { title, run } of checks) await runStep(`${name}: ${title}`, () => run(context));
}

const queue = matrix.filter((project) => wanted.length === 0 || wanted.some((each) => goesBy(project, each)));

async function drainQueue() {
  while (queue.length > 0) await runProject(queue.shift());
}

await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, drainQueue));
console.log(`${count.passed} passed, ${count.failed} failed`);
process.exitCode = count.failed === 0 ? 0 : 1;
