import { defineConfig, type Options } from 'tsup';

const shared: Options = {
  target: 'es2022',
  splitting: true,
  treeshake: true,
  dts: true,
  // Jest answers this import itself, so it need not be installed.
  external: ['@jest/globals'],
};

export default defineConfig([
  {
    ...shared,
    entry: ['src/index.ts', 'src/jest.ts', 'src/mocha.ts', 'src/vitest.ts'],
    format: 'esm',
    clean: ['!*.cjs', '!*.d.cts'],
  },
  // Vitest cannot be loaded by `require`.
  { ...shared, entry: ['src/index.ts', 'src/jest.ts', 'src/mocha.ts'], format: 'cjs' },
]);
