import { checkCollected } from '../support/check-collected.js';
import { checkCoverage } from '../support/check-coverage.js';
import { checkDrift } from '../support/check-drift.js';
import { checkFailedCalls, checkWatchInModule, checkWithoutEntry } from '../support/check-failed-calls.js';
import { checkSwallowed } from '../support/check-swallowed.js';
import { checkBrowser } from './check-browser.js';
import { checkClients, NEWEST_CLIENTS, OLDEST_CLIENTS } from './check-clients.js';
import { checkDocs } from './check-docs.js';
import { checkDocuments, DOCUMENT_TOOLS } from './check-documents.js';
import { checkPacking } from './check-packing.js';
import { checkPlaywrightFixture, checkPlaywrightWithoutFixture } from './check-playwright-fixture.js';
import { checkRecipes, RECIPE_TOOLS } from './check-recipes.js';
import { checkRunnerSuite } from './check-runner-suite.js';
import { checkTests } from './check-tests.js';
import { checkTypes } from './check-types.js';

const TYPESCRIPT = ['typescript@5.9.3', 'typescript-7@npm:typescript@7.1.2'];
// The matchers' own tests put these in place of the global `Promise`.
const PROMISES = ['bluebird@3.7.2', 'promise@8.3.0'];
const FORMATS = ['esm', 'cjs'];
const BOTH = [false, true];

const types = (settings) => [5, 7].map((version) => checkTypes({ version, ...settings }));

const vitestCoverage = ['forks', 'threads'].flatMap((pool) => checkCoverage('vitest', `--pool=${pool}`));
const vitestCalls = [
  ...checkFailedCalls('vitest', '--no-isolate', '--maxWorkers=1'),
  checkWatchInModule,
  checkWithoutEntry('vitest'),
  checkDrift('vitest'),
];
const jestCoverage = ['node', 'jsdom'].flatMap((name) => checkCoverage('jest', `--env=${name}`));

const vitest = BOTH.flatMap((globals) => [
  checkTests({ runner: 'vitest', format: 'esm', globals, args: globals ? ['--globals'] : [] }),
  ...types({ runner: 'vitest', format: 'esm', globals, ambient: globals ? ['vitest/globals'] : [] }),
]);

const jest = BOTH.flatMap((globals) => {
  const ambient = globals ? ['jest'] : [];
  return [
    ...['node', 'jsdom'].map((name) => checkTests({ runner: 'jest', format: 'cjs', globals, args: [`--env=${name}`] })),
    checkTests({ runner: 'jest', format: 'esm', globals, env: { NODE_OPTIONS: '--experimental-vm-modules' } }),
    ...types({ runner: 'jest', format: globals ? 'cjs' : 'esm', globals, ambient }),
    checkTypes({ runner: 'jest', format: 'cjs', globals, ambient, version: 5, resolution: 'node' }),
  ];
});

const tsJest = checkTests({ runner: 'jest', format: 'ts', globals: true, args: ['--preset=ts-jest'] });

const mocha = (formats) =>
  formats.flatMap((format) => [
    checkTests({ runner: 'mocha', format }),
    ...types({ runner: 'mocha', format, ambient: ['mocha'] }),
  ]);

const inBothFormats = (runner) =>
  FORMATS.flatMap((format) => [checkTests({ runner, format }), ...types({ runner, format })]);

const fromGit = [
  checkTests({ runner: 'vitest', format: 'esm' }),
  checkTypes({ runner: 'vitest', format: 'esm', version: 5 }),
  checkTests({ runner: 'node', format: 'cjs' }),
  ...checkCoverage('node'),
];

const jestPackages = (version, typesVersion) => [
  ...['jest', '@jest/globals', 'jest-environment-jsdom'].map((name) => `${name}@${version}`),
  `@types/jest@${typesVersion}`,
  'ts-jest@29.4.15',
  ...PROMISES,
];

const mochaPackages = (chai, typesVersion) => [
  'mocha@11.8.0',
  'chai-as-promised@8.0.2',
  '@types/mocha@10.0.10',
  `chai@${chai}`,
  `@types/chai@${typesVersion}`,
];

const BROWSER_TOOLS = ['vitest@4.1.12', '@vitest/browser-playwright@4.1.12', 'playwright@1.66.1', 'webpack@5.114.1'];

const project = (name, installer, source, tools, checks, node) => ({
  name,
  installer,
  source,
  tools: [...tools, ...TYPESCRIPT, `@types/node@${node?.split('.')[0] ?? 20}`],
  checks,
  node,
});

/**
 * Each throwaway project: who installs, from what (`root`: the tarball of `ratify-schema`; `separate`: the four
 * `@ratify/*` tarballs; `git`), beside which tools, and what is then checked.
 */
export const matrix = [
  project('git-npm', 'npm', 'git', ['vitest@4.1.12'], fromGit),
  project('git-pnpm', 'pnpm', 'git', ['vitest@4.1.12'], fromGit),
  project(
    'vitest-3',
    'npm',
    'root',
    ['vitest@3.2.7', ...PROMISES],
    [...vitest, ...vitestCoverage, ...vitestCalls, checkRunnerSuite('vitest')],
  ),
  project(
    'vitest-4',
    'pnpm',
    'separate',
    ['vitest@4.1.12'],
    [
      ...vitest,
      ...vitestCoverage,
      ...checkFailedCalls('vitest', '--pool=threads'),
      checkDrift('vitest', '--pool=threads'),
    ],
  ),
  project(
    'vitest-5',
    'npm',
    'root',
    ['vitest@5.1.2', ...PROMISES],
    [...vitest, ...vitestCoverage, ...vitestCalls, checkRunnerSuite('vitest')],
    '22.23.3',
  ),
  project('jest-29', 'npm', 'separate', jestPackages('29.7.0', '29.5.14'), [
    ...jest,
    ...jestCoverage,
    tsJest,
    ...checkFailedCalls('jest'),
    checkWithoutEntry('jest'),
    checkRunnerSuite('jest'),
  ]),
  project('jest-30', 'pnpm', 'root', jestPackages('30.5.2', '30.0.0'), [
    ...jest,
    ...jestCoverage,
    tsJest,
    checkDrift('jest'),
  ]),
  project('chai-4', 'npm', 'root', mochaPackages('4.5.0', '4.3.20'), [...mocha(FORMATS), checkRunnerSuite('mocha')]),
  project('chai-5', 'npm', 'separate', mochaPackages('5.3.3', '5.2.3'), [
    ...mocha(['esm']),
    ...checkFailedCalls('mocha'),
    checkRunnerSuite('mocha'),
  ]),
  project('chai-6', 'pnpm', 'root', mochaPackages('6.3.0', '5.2.3'), [
    ...mocha(['esm']),
    ...checkDocs('mocha'),
    ...checkCoverage('mocha'),
    ...checkFailedCalls('mocha', '--parallel', '--jobs=2'),
  ]),
  project(
    'playwright',
    'npm',
    'root',
    ['@playwright/test@1.66.1'],
    [
      ...inBothFormats('playwright'),
      ...checkDocs('playwright'),
      ...checkCoverage('playwright'),
      checkSwallowed('playwright'),
      checkPlaywrightFixture,
      checkPlaywrightWithoutFixture,
      checkDrift('playwright'),
    ],
  ),
  project(
    'bun',
    'npm',
    'root',
    ['bun@1.5.0'],
    [
      checkTests({ runner: 'bun', format: 'esm' }),
      ...checkDocs('bun'),
      ...checkCoverage('bun'),
      checkSwallowed('bun'),
      checkDrift('bun'),
    ],
  ),
  project('node', 'npm', 'root', [], [...inBothFormats('node'), ...checkCoverage('node')]),
  project(
    'node-24',
    'npm',
    'separate',
    [],
    [...FORMATS.map((format) => checkTests({ runner: 'node', format })), ...checkCoverage('node')],
    '24.21.0',
  ),
  { name: 'node-20.18', installer: 'npm', source: 'root', tools: [], checks: [checkCollected], node: '20.18.0' },
  {
    name: 'clients-oldest',
    installer: 'npm',
    source: 'root',
    tools: OLDEST_CLIENTS,
    checks: [checkClients],
    node: '20.18.0',
  },
  {
    name: 'clients-newest',
    installer: 'npm',
    source: 'root',
    tools: NEWEST_CLIENTS,
    checks: [checkClients],
    node: '24.21.0',
  },
  project('browser-root', 'npm', 'root', BROWSER_TOOLS, checkBrowser()),
  project('browser-separate', 'pnpm', 'separate', BROWSER_TOOLS, checkBrowser()),
  { name: 'documents', installer: 'npm', source: 'root', tools: DOCUMENT_TOOLS, checks: checkDocuments() },
  { name: 'recipes', installer: 'npm', source: 'root', tools: RECIPE_TOOLS, checks: checkRecipes(), node: '22.23.3' },
  { name: 'packing', checks: checkPacking() },
];
