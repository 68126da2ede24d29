import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const describe = (folder, directory) => ({
  folder,
  directory,
  manifest: JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')),
});

/** The `@ratify/*` packages, the core first because the others are built against it. */
export const packages = ['core', 'matchers', 'chai', 'json-schema'].map((folder) =>
  describe(folder, join(root, 'packages', folder)),
);

/** `ratify-schema`, which holds a copy of all the others. */
export const rootPackage = describe('.', root);
