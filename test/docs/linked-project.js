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

/** A throwaway project with the docs' fixtures, which links to the built packages and the workspace's tools. */
export function linkedProject() {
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
  const fixtures = join(root, 'docs/fixtures');
  if (existsSync(fixtures)) cpSync(fixtures, project, { recursive: true });
  // Jest and Vitest would otherwise transform linked packages, which they do not do to installed ones.
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module', jest: { transform: {} } }));
  const vitestConfig = 'export default { test: { server: { deps: { external: [/\\/dist\\//] } } } };';
  writeFileSync(join(project, 'vitest.config.js'), vitestConfig);
  return project;
}
