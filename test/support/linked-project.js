import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packages, root, rootPackage } from '../../scripts/packages.js';

const COMMANDS = {
  'ratify-schema': rootPackage.manifest.bin['ratify-schema'],
  vitest: 'node_modules/vitest/vitest.mjs',
  jest: 'node_modules/jest/bin/jest.js',
  mocha: 'node_modules/mocha/bin/mocha.js',
};

/**
 * A throwaway project that links to the built packages and the workspace's tools. It holds `files`, which maps names to
 * text, or else the docs' fixtures.
 */
export function linkedProject(files) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'ratify-docs-')));
  const modules = join(project, 'node_modules');
  mkdirSync(join(modules, '@ratify'), { recursive: true });
  for (const installed of [join(root, 'node_modules'), join(root, 'test/node_modules')]) {
    for (const name of readdirSync(installed)) {
      if (/^(\.|@ratify$|ratify-schema$)/.test(name) || existsSync(join(modules, name))) continue;
      symlinkSync(join(installed, name), join(modules, name), 'junction');
    }
  }
  for (const { directory, manifest } of [rootPackage, ...packages]) {
    symlinkSync(directory, join(modules, manifest.name), 'junction');
  }
  mkdirSync(join(modules, '.bin'));
  for (const [name, file] of Object.entries(COMMANDS)) symlinkSync(join(root, file), join(modules, '.bin', name));
  const scripts = { test: 'vitest run' };
  // Jest and Vitest would otherwise transform linked packages, which they do not do to installed ones.
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module', scripts, jest: { transform: {} } }));
  const vitestConfig = 'export default { test: { server: { deps: { external: [/\\/dist\\//] } } } };';
  writeFileSync(join(project, 'vitest.config.js'), vitestConfig);
  if (files) for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  else cpSync(join(root, 'docs/fixtures'), project, { recursive: true });
  return project;
}
