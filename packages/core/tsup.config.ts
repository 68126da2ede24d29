import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts', 'src/adapter.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  splitting: true,
  dts: true,
  clean: true,
});
