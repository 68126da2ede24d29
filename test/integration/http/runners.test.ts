import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { checkCollected } from '../../support/check-collected.js';
import { checkSwallowed } from '../../support/check-swallowed.js';
import { execute } from '../../support/execute.js';
import { linkedProject } from '../../support/linked-project.js';
import { runTests } from '../../support/run-tests.js';

const project = linkedProject();
cpSync(new URL('fixtures/suite.cjs', import.meta.url), join(project, 'suite.cjs'));
afterAll(() => rmSync(project, { recursive: true }));

const MATCH =
  '(value, schema, negated) => void (negated ? expect(value).not : expect(value)).toConformToSchema(schema)';

// Where a runner imports the matcher and the suite requires the schemas, two copies of the package meet.
const RUNNERS = {
  vitest: {
    file: 'vitest.test.mjs',
    source: `import 'ratify-schema/vitest'; import { expect, test } from 'vitest'; import { createRequire } from 'node:module';
      createRequire(import.meta.url)('./suite.cjs')(test, ${MATCH});`,
    command: ['node_modules/vitest/vitest.mjs', 'run'],
  },
  jest: {
    file: 'jest.test.cjs',
    source: `require('ratify-schema/jest'); require('./suite.cjs')(test, ${MATCH});`,
    command: ['node_modules/jest/bin/jest.js'],
  },
  mocha: {
    file: 'mocha.test.mjs',
    source: `import { expect, use } from 'chai'; import chaiRatify from 'ratify-schema/chai'; import suite from './suite.cjs';
      use(chaiRatify);
      suite(it, (value, schema, negated) => void (negated ? expect(value).not : expect(value)).to.conformTo(schema));`,
    command: ['node_modules/mocha/bin/mocha.js'],
  },
};

const FAILURE = `Response does not conform to the schema (2 mismatches)

  /headers/set-cookie/0: expected a string matching /HttpOnly/, got a secret (not shown)
  /body/id: expected Number, got "7"`;

test.for(Object.keys(RUNNERS))('%s gives each whole message, and prints a diff and no secret', async (runner) => {
  const { file, source, command } = RUNNERS[runner];
  writeFileSync(join(project, file), source);

  const outcomes = await runTests(runner, project, [`./${file}`]);
  expect(Object.fromEntries(outcomes.map(({ title, failures }) => [title, failures]))).toEqual({
    conforms: [],
    'does not conform': [FAILURE],
    negated: [
      'Response conforms to the schema, but was expected not to\n\n  value:  a response (200)\n  schema: httpResponse({ status: 200 })',
    ],
    'as a body': [expect.stringMatching(/^The schema describes a body, but the value is a whole response\. .*$/)],
    watched: [FAILURE],
    'from fetch': [],
  });

  const printed = stripVTControlCharacters(
    (await execute([process.execPath, ...command, `./${file}`], project)).output,
  );
  expect(printed).not.toContain('k3y-to-the-kingdom');
  // Jest draws no diff for any custom matcher.
  if (runner !== 'jest') expect(printed).toMatch(/[-+] +id: <Number>,/);
});

// Playwright, Bun and the versions of Node that have the fault with clones are among the consumers.
test.for([...['vitest', 'jest', 'mocha', 'node'].map(checkSwallowed), checkCollected])('$title', ({ run }) =>
  run({ directory: project }),
);
