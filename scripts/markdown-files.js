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

/** A page's text without its code blocks. */
export const prose = (text) => text.replace(/^ *```[\s\S]*?^ *```$/gm, '');

/** Where a page's links lead, other than to the web. */
export function relativeLinks(text) {
  const links = prose(text)
    .replace(/`[^`\n]*`/g, '')
    .matchAll(/\]\((?!\w+:)([^)\s]+)\)/g);
  return Array.from(links, ([, link]) => link);
}
