import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { conforms } from 'ratify-schema';
import { openApi } from 'ratify-schema/json-schema';

let folder;
let count = 0;

/** Saves a file that no earlier one equals, so that the cache of parsed YAML does not have it. */
function save(text) {
  if (!folder) {
    folder = mkdtempSync(join(tmpdir(), 'ratify-bench-'));
    process.once('exit', () => rmSync(folder, { recursive: true }));
  }
  const path = join(folder, `${++count}.yaml`);
  writeFileSync(path, `# ${path}\n${text}`);
  return path;
}

/** As `GROWTH` has them. */
export const FILE_GROWTH = {
  'YAML aliases of long text': [
    500,
    (n) => {
      const schemas = `{ Long: { const: &long ${'x'.repeat(60 * n)} } }`;
      const path = save(`openapi: 3.1.0\ncomponents: { schemas: ${schemas} }\nx-uses: [${'*long, '.repeat(n)}]\n`);
      return () => assert.ok(conforms('x'.repeat(60 * n), openApi(path).schema('Long')));
    },
  ],
};
