import { defineConfig } from 'tsup';
import { ENTRIES } from './scripts/entries.js';

// Only the declarations: `scripts/bundle.js` builds the code.
export default defineConfig({
  entry: ENTRIES.map((name) => `src/${name}.ts`),
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: { only: true },
});
