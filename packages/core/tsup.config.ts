import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts', 'src/adapter.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  splitting: true,
  // Has Rollup write the CommonJS build. Otherwise Sucrase does, and turns `?.` and `??` into slow helper calls.
  treeshake: true,
  dts: true,
  clean: true,
});
