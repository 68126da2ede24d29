import assert from 'node:assert/strict';

/** Throws unless an example printed the output shown under it. One that shows no output must not fail. */
export function checkOutput({ output }, { logged, failures }) {
  if (output === undefined) assert.equal(failures.join('\n'), '', `The example failed:\n${failures.join('\n')}`);
  else assert.equal((logged + failures.join('\n')).trimEnd(), output);
}
