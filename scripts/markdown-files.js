import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packages, root } from './packages.js';

/** The manual's pages, as paths from the repository's root. */
export const markdownFiles = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...packages.map(({ folder }) => `packages/${folder}/README.md`),
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
].filter((path) => path.endsWith('.md') && existsSync(join(root, path)));
