import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/packages.js';
import { succeed } from '../support/execute.js';
import { examplesInMarkdown } from '../support/find-examples.js';
import { asOneTest } from '../support/run-in-runner.js';
import { runTests } from '../support/run-tests.js';

export const RECIPE_TOOLS = [
  '@fastify/swagger@9.9.5',
  '@hey-api/openapi-ts@0.99.0',
  ...['common', 'core', 'platform-express', 'testing'].map((name) => `@nestjs/${name}@12.6.3`),
  '@nestjs/swagger@12.1.3',
  'fastify@5.12.10',
  'hono@4.13.27',
  'msw@3.0.11',
  'next@16.5.3',
  'ofetch@1.5.1',
  'openapi-fetch@0.17.0',
  'supertest@7.3.2',
  'typescript@5.9.3',
  'undici@7.30.4',
  'vitest@4.1.12',
];

const HEADING = 'Response to GET /users/{id} (200) does not conform to the schema';
const WRONG_NAME = `${HEADING} (1 mismatch)\n\n  /body/name: expected String, got 7`;

/** How a recipe fails once its stack has a fault, where that is not by `WRONG_NAME`. */
const OWN_FAILURES = {
  NestJS: `${HEADING} (2 mismatches)

  /body/id: unexpected key, holding 1
  /body/name: unexpected key, holding 7

Hint: to accept keys that the schema does not name, pass { extraKeys: 'allow' }.`,
  Fastify: `${HEADING} (1 mismatch)\n\n  /body/id: expected a number no less than 1, got 0`,
};

/** The page has the start of a test file, and then one recipe under each heading. */
function readRecipes() {
  const [opening, ...sections] = readFileSync(join(root, 'docs/recipes.md'), 'utf8').split(/^## /m);
  const codeIn = (text) =>
    examplesInMarkdown('docs/recipes.md', text)
      .map(({ code }) => code)
      .join('\n');
  return sections.map((section) => {
    const title = section.slice(0, section.indexOf('\n'));
    return { title, source: `${codeIn(opening)}\n${asOneTest(codeIn(section), 'vitest', title)}` };
  });
}

async function setUp({ directory, node }, recipes) {
  cpSync(new URL('fixtures/recipes/', import.meta.url), directory, { recursive: true });
  cpSync(join(root, 'docs/fixtures/openapi.yaml'), join(directory, 'openapi.yaml'));
  await succeed([node, 'node_modules/.bin/openapi-ts', '--input', './openapi.yaml', '--output', 'client'], directory);
  for (const [index, { source }] of recipes.entries()) writeFileSync(join(directory, `${index}.test.ts`), source);
}

async function failuresByTitle({ directory, node }, env) {
  const outcomes = await runTests('vitest', directory, [], { node, env });
  return Object.fromEntries(outcomes.map(({ title, failures }) => [title, failures]));
}

/** Checks that run each recipe of the docs in its real stack: once as it should be, and once with a fault. */
export function checkRecipes() {
  const recipes = readRecipes();
  const forEachRecipe = (failureOf) => Object.fromEntries(recipes.map(({ title }) => [title, failureOf(title)]));
  const passes = forEachRecipe(() => []);
  const failures = forEachRecipe((title) => [OWN_FAILURES[title] ?? WRONG_NAME]);
  return [
    { title: 'writing the tests, and generating an SDK', run: (project) => setUp(project, recipes) },
    { title: 'each recipe passes', run: async (project) => assert.deepEqual(await failuresByTitle(project), passes) },
    {
      title: 'each recipe fails for a fault',
      run: async (project) => assert.deepEqual(await failuresByTitle(project, { FAULT: 'yes' }), failures),
    },
  ];
}
