import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { markdownFiles, prose, relativeLinks } from '../../scripts/markdown-files.js';
import { root } from '../../scripts/packages.js';

// GitHub's rule for turning a heading into an anchor.
const anchorsOf = (file) =>
  [...prose(readFileSync(file, 'utf8')).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(link, from) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(from), path) : from;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

for (const path of markdownFiles) {
  test(`${path} has no broken relative link`, () => {
    const file = join(root, path);
    const links = relativeLinks(readFileSync(file, 'utf8'));
    expect(links.filter((link) => !leadsSomewhere(link, file))).toEqual([]);
  });
}
