import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { GLOBALS } from '../../scripts/globals.js';

/**
 * esbuild makes a file for each set of entries that share some code, and each file costs time to import. If every entry
 * reaches all of the main one, that is a single file.
 */
const oneSharedFile: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'one-shared-file',
  setup(build) {
    build.onResolve({ filter: /^main-entry$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, 'index.ts'),
      sideEffects: true,
    }));
    build.onLoad({ filter: /src[\\/](?:http|adapter|engine|responses)\.ts$/ }, ({ path }) => ({
      contents: `import 'main-entry';\n${readFileSync(path, 'utf8')}`,
      loader: 'ts',
    }));
  },
};

export default defineConfig({
  entry: ['src/index.ts', 'src/http.ts', 'src/adapter.ts', 'src/engine.ts', 'src/responses.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  clean: true,
  // The entries share one copy of each module.
  splitting: true,
  esbuildPlugins: [oneSharedFile],
  // This has Rollup write the CommonJS. Otherwise Sucrase does, which turns each `?.` into a slow call of a helper.
  treeshake: true,
  banner: { js: GLOBALS },
});
