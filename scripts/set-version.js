// Usage: npm run set-version -- 1.2.3. Sets the version of the five packages, and in the docs' tarball names.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { markdownFiles } from './markdown-files.js';
import { packages, root, rootPackage } from './packages.js';

const [version, ...surplus] = process.argv.slice(2);
if (!/^\d+\.\d+\.\d+(?:-[\da-z.-]+)?$/i.test(version ?? '') || surplus.length > 0) {
  console.error('Give one version, as in: npm run set-version -- 1.2.3');
  process.exit(2);
}

const rewrite = (file, pattern, replacement) =>
  writeFileSync(file, readFileSync(file, 'utf8').replace(pattern, replacement));

for (const { directory } of [rootPackage, ...packages]) {
  rewrite(join(directory, 'package.json'), /^ {2}"version": ".*"/m, `  "version": "${version}"`);
}
for (const path of markdownFiles) {
  rewrite(join(root, path), /(?<=ratify-[\w{},-]+?-)\d+\.\d+\.\d+[\w.-]*(?=\.tgz)/g, version);
}
console.log(`The version is ${version}. Give it a section in CHANGELOG.md.`);
