import { defineConfig } from 'tsup';
import { GLOBALS } from '../../scripts/globals.js';

export default defineConfig({
  entry: ['src/index.ts', 'src/http.ts', 'src/adapter.ts', 'src/engine.ts', 'src/responses.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  clean: true,
  // The entries share one copy of each module.
  splitting: true,
  // This has Rollup write the CommonJS. Otherwise Sucrase does, which turns each `?.` into a slow call of a helper.
  treeshake: true,
  banner: { js: GLOBALS },
});
