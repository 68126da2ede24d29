import { defineConfig } from 'tsup';

// esbuild turns a class that mentions itself into `var A = class _A`, and Node then prints its errors as `_A`.
// `keepNames` would mend that too, but at the cost of a call each time any closure is made.
function restoreClassNames(code: string): { code: string } {
  const names = [...code.matchAll(/^var (\w+) = class _\1\b/gm)].map(([, name]) => name);
  return { code: names.reduce((text, name) => text.replace(new RegExp(`\\b_${name}\\b`, 'g'), name), code) };
}

// Reading a global is many times slower in Jest's sandbox, so each file reads the busiest ones once.
const GLOBALS =
  'const { Array, Boolean, Map, Math, Number, Object, Reflect, RegExp, Set, String, Symbol } = globalThis;';

export default defineConfig({
  entry: ['src/index.ts', 'src/adapter.ts', 'src/responses.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  splitting: true,
  banner: { js: GLOBALS },
  // Has Rollup write the CommonJS build. Otherwise Sucrase does, and turns `?.` and `??` into slow helper calls.
  treeshake: true,
  plugins: [{ name: 'restore-class-names', renderChunk: restoreClassNames }],
  dts: true,
  clean: true,
});
