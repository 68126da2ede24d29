import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packages, root, rootPackage } from '../../scripts/packages.js';
import { succeed } from '../support/execute.js';

const PNPM = ['npx', '-y', 'pnpm@10.34.10'];

const INSTALLERS = {
  npm: ['npm', 'install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund'],
  pnpm: [...PNPM, 'add', '--save-dev', '--prefer-offline'],
};

/** Packs every package into `directory`, and gives the tarballs by package name. */
export async function pack(directory) {
  const published = ['--filter', './packages/*', '--filter', rootPackage.manifest.name];
  await succeed([...PNPM, ...published, 'pack', '--pack-destination', directory], root);
  const fileName = ({ name, version }) => `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
  return Object.fromEntries(
    [rootPackage, ...packages].map(({ manifest }) => [manifest.name, join(directory, fileName(manifest))]),
  );
}

async function ratifyArguments({ installer, source }, tarballs) {
  if (source === 'root') return [tarballs['ratify-schema']];
  if (source === 'separate') return packages.map(({ manifest }) => tarballs[manifest.name]);
  const commit = (await succeed(['git', 'rev-parse', 'HEAD'], root)).trim();
  const url = `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${commit}`;
  return [installer === 'npm' ? '--allow-git=root' : `--allow-build=ratify-schema@${url}`, url];
}

async function findNode(version, directory) {
  if (!version) return process.execPath;
  const output = await succeed(
    ['npx', '-y', '-p', `node@${version}`, '--', 'node', '-p', 'process.execPath'],
    directory,
  );
  return output.match(/^\/.*/m)[0];
}

/** Makes a project of the matrix in `directory`, as a user would, and gives the Node that it runs on. */
export async function install(project, directory, tarballs) {
  mkdirSync(directory);
  writeFileSync(join(directory, 'package.json'), JSON.stringify({ private: true, allowScripts: { bun: true } }));
  const node = await findNode(project.node, directory);
  const command = [...INSTALLERS[project.installer], ...(await ratifyArguments(project, tarballs)), ...project.tools];
  await succeed(command, directory, { PATH: dirname(node) + delimiter + process.env.PATH });
  return node;
}
