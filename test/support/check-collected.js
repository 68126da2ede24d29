import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { succeed } from './execute.js';

/** Node 20.18 and 22.13 cancel a response's body when a clone of it is collected. */
export const checkCollected = {
  title: 'a watched body after a garbage collection',
  async run({ directory, node = process.execPath }) {
    cpSync(new URL('collect-garbage.mjs', import.meta.url), join(directory, 'collect-garbage.mjs'));
    assert.equal(await succeed([node, '--expose-gc', 'collect-garbage.mjs'], directory), 'still here still here\n');
  },
};
