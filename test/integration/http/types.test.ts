import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/packages.js';
import { execute } from '../../support/execute.js';

test("the types with real clients' are exactly as responses.types.ts says", async () => {
  const project = fileURLToPath(new URL('.', import.meta.url));
  const { output, status } = await execute([process.execPath, 'node_modules/typescript/bin/tsc', '-p', project], root);
  expect({ output, status }).toEqual({ output: '', status: 0 });
});
