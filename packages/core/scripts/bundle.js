// Builds each entry of the core to one minified file for each format, as every test file pays for loading them.
//
// The entries must share one copy of each module, and a shared chunk would be one more file to load. So a module goes
// into the first entry that reaches it, which lends it to the later entries through an export named `_internal`.
//
// CommonJS can load a file late and stay synchronous, so there `convert/`, which few tests use, is a file of its own.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { minify } from 'terser';
import { GLOBALS } from '../../../scripts/globals.js';
import { ENTRIES } from './entries.js';

const folder = fileURLToPath(new URL('..', import.meta.url));
const LATE = 'convert';
const EXTENSIONS = { esm: 'js', cjs: 'cjs' };

const SHARED = { absWorkingDir: folder, bundle: true, write: false, target: 'es2022', metafile: true };

/** By each module's path: the entry that holds it, and the names that later entries import from it. */
const modules = new Map();

/** Hands the imports of modules that another entry holds to `answer`. */
function onBorrowed(entry, answer) {
  return (bundler) =>
    bundler.onResolve({ filter: /^\./, namespace: 'file' }, async ({ path, resolveDir, kind, pluginData }) => {
      if (pluginData) return undefined;
      const found = await bundler.resolve(path, { resolveDir, kind, pluginData: true });
      const module = relative(folder, found.path).replaceAll('\\', '/');
      return (modules.get(module)?.holder ?? entry) === entry ? undefined : answer(module);
    });
}

/** Settles which modules an entry holds and what it borrows, and gives the names that it exports. */
async function plan(entry) {
  const plugins = [{ name: 'plan', setup: onBorrowed(entry, (module) => ({ path: module, external: true })) }];
  const stdin = { contents: entrySource(entry, 'esm'), resolveDir: folder };
  const { metafile, outputFiles } = await build({ ...SHARED, stdin, format: 'esm', plugins });
  for (const module of Object.keys(metafile.inputs)) {
    if (!modules.has(module)) modules.set(module, { holder: entry, lent: new Set() });
  }
  for (const [, names, module] of outputFiles[0].text.matchAll(/^import \{([^}]*)\} from "(.*)";/gm)) {
    for (const [, name] of names.matchAll(/(\w+)(?: as \w+)?/g)) modules.get(module).lent.add(name);
  }
  return Object.values(metafile.outputs)[0].exports.filter((name) => name !== '_internal');
}

/** The entry's own exports, and what it lends. In CommonJS the latter can be kept out of sight. */
function entrySource(entry, format, exported) {
  const lent = [...modules]
    .filter(([, { holder }]) => holder === entry)
    .flatMap(([module, { lent: names }]) => [...names].map((name) => ({ module, name })));
  const table = `{ ${lent.map(({ module, name }, index) => `${keyFor(module, name)}: lent${index}`).join(', ')} }`;
  const imports = lent.map(({ module, name }, index) => `import { ${name} as lent${index} } from './${module}';`);
  const own = (statement) => (entry === LATE ? [] : [`${statement} from './src/${entry}.ts';`]);
  if (format === 'esm') {
    return [...imports, ...own('export *'), lent.length > 0 ? `export const _internal = ${table};` : ''].join('\n');
  }
  return [
    ...imports,
    ...own(`import { ${exported.join(', ')} }`),
    ...exported.map((name) => `exports.${name} = ${name};`),
    `Object.defineProperty(exports, '_internal', { value: ${table} });`,
  ].join('\n');
}

/** Two modules may export the same name. */
function keyFor(module, name) {
  const lenders = [...modules].filter(([, { lent }]) => lent.has(name)).map(([path]) => path);
  return name + '$'.repeat(lenders.indexOf(module));
}

/** Puts a module that reads from its holder's `_internal` in place of each borrowed one. */
function borrowing(entry, extension) {
  const setup = (bundler) => {
    onBorrowed(entry, (module) => ({ path: module, namespace: 'borrowed' }))(bundler);
    bundler.onResolve({ filter: /^\./, namespace: 'borrowed' }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace: 'borrowed' }, ({ path: module }) => {
      const { holder, lent } = modules.get(module);
      const names = [...lent].map((name) => `${keyFor(module, name)}: ${name}`);
      const from = `'./${holder}.${extension}'`;
      if (holder === LATE) {
        const late = (name) =>
          `export const ${name} = (...given) => (table ??= require(${from})._internal).${keyFor(module, name)}(...given);`;
        return { contents: `let table; ${[...lent].map(late).join('')}` };
      }
      const table =
        extension === 'cjs' ? `const { _internal } = require(${from});` : `import { _internal } from ${from};`;
      return { contents: `${table} export const { ${names.join(', ')} } = _internal;` };
    });
  };
  return { name: 'borrowing', setup };
}

/** esbuild turns a class that mentions itself into `A = class _A`, and numbers a name that two modules use. */
function restoringNames(code, exported) {
  const classes = [...code.matchAll(/\b(\w+) = class _\1\b/g)].map(([, name]) => [name, name]);
  const numbered = exported.flatMap((name) => {
    const found = new RegExp(`^exports\\.${name} = (\\w+\\d);|\\b(\\w+\\d) as ${name}\\b`, 'm').exec(code);
    const local = found?.[1] ?? found?.[2];
    return local && code.includes(`function ${local}(`) ? [[local, name]] : [];
  });
  return [...classes, ...numbered].map(
    ([local, name]) => `Object.defineProperty(${local}, 'name', { value: '${name}' });`,
  );
}

/** Messages and consoles show the names of public functions and of classes, so those are not shortened. */
function minified(file, { code, map }, format, exported) {
  const classes = [...code.matchAll(/\b(\w+) = class\b/g)].map(([, name]) => name);
  return minify([code, ...restoringNames(code, exported)].join('\n'), {
    module: format === 'esm',
    toplevel: true,
    compress: false,
    mangle: { reserved: [...exported, ...classes] },
    // Node prints the line that an uncaught error came from.
    format: { max_line_len: 200, ascii_only: true, preserve_annotations: true },
    sourceMap: { content: map, url: `${file}.map`, includeSources: true },
  });
}

async function write(entry, format, exported) {
  const file = `${entry}.${EXTENSIONS[format]}`;
  const { outputFiles } = await build({
    ...SHARED,
    stdin: { contents: entrySource(entry, format, exported), resolveDir: folder },
    outfile: `dist/${file}`,
    format,
    minifySyntax: true,
    sourcemap: 'external',
    banner: { js: format === 'cjs' ? `'use strict';${GLOBALS}` : GLOBALS },
    plugins: [borrowing(entry, EXTENSIONS[format])],
  });
  const [map, code] = outputFiles.map(({ text }) => text);
  const result = await minified(file, { code, map }, format, exported);
  writeFileSync(join(folder, 'dist', file), result.code);
  writeFileSync(join(folder, 'dist', `${file}.map`), result.map);
}

mkdirSync(join(folder, 'dist'), { recursive: true });
const lateModules = readdirSync(join(folder, 'src', LATE), { recursive: true });
for (const format of Object.keys(EXTENSIONS)) {
  modules.clear();
  for (const name of format === 'cjs' ? lateModules : []) {
    modules.set(`src/${LATE}/${name.replaceAll('\\', '/')}`, { holder: LATE, lent: new Set() });
  }
  const exportsOf = new Map();
  for (const entry of format === 'cjs' ? [...ENTRIES, LATE] : ENTRIES) exportsOf.set(entry, await plan(entry));
  for (const [entry, exported] of exportsOf) await write(entry, format, exported);
}
