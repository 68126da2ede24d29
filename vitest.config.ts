import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (file: string): string => fileURLToPath(new URL(`packages/${file}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^(@ratify\/core|ratify-schema)$/, replacement: source('core/src/index.ts') },
      { find: /^@ratify\/(core|matchers)\/(\w+)$/, replacement: source('$1/src/$2.ts') },
      { find: /^ratify-schema\/http$/, replacement: source('core/src/http.ts') },
      { find: /^ratify-schema\/(vitest|jest)$/, replacement: source('matchers/src/$1.ts') },
      { find: /^(?:@ratify|ratify-schema)\/(matchers|chai|json-schema)$/, replacement: source('$1/src/index.ts') },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/fixtures/**'],
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
