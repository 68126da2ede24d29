import { readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { Meta } from 'typebox/schema';
import { GLOBALS } from '../../scripts/globals.js';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

const typeboxLicence = readFileSync(new URL('../../license', import.meta.resolve('typebox/schema')), 'utf8');
const bytesLicence = readFileSync(new URL('LICENSE', import.meta.resolve('@exodus/bytes/utf8.js')), 'utf8');

/** Leaves the Node side in a file of its own, for a bundler to swap. */
const nodeSideApart: Plugin = {
  name: 'node-side-apart',
  setup(build) {
    // With splitting, esbuild writes ESM for both formats, so only tsup knows which this is.
    const path = build.initialOptions.define?.TSUP_FORMAT === '"cjs"' ? './node.cjs' : './node.js';
    build.onResolve({ filter: /^(?:\.|(?:\.\.\/)+platform)\/node$/ }, () => ({ path, external: true }));
  },
};

/** Most test files need no metaschema, so each is kept as text until it is read. */
const metaschemasAsText: Plugin = {
  name: 'metaschemas-as-text',
  setup(build) {
    build.onResolve({ filter: /^typebox\/schema$/ }, ({ path }) => ({ path, namespace: 'as-text' }));
    build.onLoad({ filter: /./, namespace: 'as-text' }, () => {
      const getters = Object.entries(Meta).map(
        ([uri, schema]) =>
          `get ${JSON.stringify(uri)}() { return JSON.parse(${JSON.stringify(JSON.stringify(schema))}); }`,
      );
      return { contents: `export const Meta = { ${getters.join(',\n')} };` };
    });
  },
};

const shared: Options = { format: ['esm', 'cjs'], target: 'es2022', splitting: false };

/** @exodus/bytes is ESM only too. */
const readsFiles: Options = {
  noExternal: ['@exodus/bytes'],
  inject: ['src/files/text-decoder.ts'],
  banner: { js: `/*! Includes parts of @exodus/bytes. ${bytesLicence.trim()}\n*/\n'use strict';` },
};

export default defineConfig([
  {
    ...shared,
    entry: ['src/index.ts', 'src/snapshot.ts'],
    // The entries share one copy of the evaluator. As in the core, `treeshake` has Rollup write the CommonJS.
    splitting: true,
    treeshake: true,
    dts: true,
    // TypeBox is ESM only, which Jest cannot require. A private copy also keeps its global settings out of users' reach.
    noExternal: ['typebox'],
    inject: ['src/platform/globals.ts'],
    esbuildPlugins: [nodeSideApart, metaschemasAsText],
    banner: { js: `/*! Includes parts of ${typeboxLicence.trim()}\n*/\n'use strict';${GLOBALS}` },
  },
  {
    ...shared,
    ...readsFiles,
    entry: ['src/platform/node.ts'],
    // `createRequire` takes a path too. tsup's own stand-in for this takes jsdom for a browser.
    esbuildOptions(options, { format }) {
      if (format === 'cjs') options.define = { ...options.define, 'import.meta.url': '__filename' };
    },
  },
  { ...shared, entry: ['src/platform/browser.ts'] },
  // The command shares no file with the library, so tests never load it.
  { ...shared, ...readsFiles, entry: { cli: 'src/cli/main.ts' }, format: 'esm' },
]);
