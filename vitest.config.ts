import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (file: string): string => fileURLToPath(new URL(`packages/${file}`, import.meta.url));

const SKIPPED = ['**/node_modules/**', '**/fixtures/**'];

/** These load the built packages, mostly in a runner or a compiler that they start. The others need only the source. */
const BUILT = [
  'test/**/*.test.ts',
  'packages/core/test/speed/no-code-generation.test.ts',
  'packages/matchers/test/{jest,vitest,types}*.test.ts',
  'packages/chai/test/{mocha,types}*.test.ts',
  'packages/json-schema/test/built.test.ts',
];

/** These need Chromium too, so `npm test` leaves them to `npm run test:browser`. */
const BROWSER = 'test/browser/**/*.test.ts';

export default defineConfig({
  resolve: {
    alias: [
      { find: /^(@ratify\/core|ratify-schema)$/, replacement: source('core/src/index.ts') },
      { find: /^@ratify\/(core|matchers)\/(\w+)$/, replacement: source('$1/src/$2.ts') },
      {
        find: /^(?:@ratify\/json-schema|ratify-schema)\/snapshot$/,
        replacement: source('json-schema/src/snapshot.ts'),
      },
      { find: /^ratify-schema\/http$/, replacement: source('core/src/http.ts') },
      { find: /^ratify-schema\/(vitest|jest|mocha)$/, replacement: source('matchers/src/$1.ts') },
      { find: /^(?:@ratify|ratify-schema)\/(matchers|chai|json-schema)$/, replacement: source('$1/src/index.ts') },
    ],
  },
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'source', include: ['packages/*/test/**/*.test.ts'], exclude: [...SKIPPED, ...BUILT] },
      },
      { extends: true, test: { name: 'built', include: BUILT, exclude: [...SKIPPED, BROWSER] } },
      { extends: true, test: { name: 'browser', include: [BROWSER] } },
    ],
    coverage: { include: ['packages/*/src/**'], reporter: ['text-summary', 'html'] },
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
