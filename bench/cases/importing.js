import { execFileSync } from 'node:child_process';
import { median } from '../race.js';

const ROUNDS = 31;
const PACKAGES = { Ratify: 'ratify-schema', Valibot: 'valibot' };

const TIMED = {
  // The first import of a file starts Node's loader, which is no package's doing.
  import: (name) => `await import('./race.js'); const start = performance.now(); await import('${name}');`,
  require: (name) =>
    `const require = (await import('node:module')).createRequire(import.meta.url); require('./package.json');
     const start = performance.now(); require('${name}');`,
};

/** Microseconds to load each package in a new process. */
export function importing(how) {
  const samples = { Ratify: [], Valibot: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, specifier] of Object.entries(PACKAGES)) {
      const script = `${TIMED[how](specifier)} console.log((performance.now() - start) * 1000);`;
      const cwd = new URL('..', import.meta.url);
      samples[name].push(Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd })));
    }
  }
  return { Ratify: median(samples.Ratify), Valibot: median(samples.Valibot) };
}
