import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { launchChromium, launchOptions } from '../support/chromium.js';
import { spelledFor } from '../support/rewrite-source.js';
import { runTests } from '../support/run-tests.js';

const EXPECTED = {
  'passes a JSON Schema': [],
  'fails a parsed document': [
    'Value does not conform to the schema (1 mismatch)\n\n  /id: expected an integer, got "7"',
  ],
  'fails a watched fetch': [
    'Response does not conform to the schema (1 mismatch)\n\n  /body/id: expected Number, got "7"',
  ],
  'refuses a path': [
    'openApi(): a browser cannot open the file "openapi.yaml". Import or fetch the document, and pass it parsed',
  ],
};

function write(project, files) {
  const cases = readFileSync(new URL('fixtures/browser.js', import.meta.url), 'utf8');
  for (const [name, source] of Object.entries({ 'cases.mjs': cases, ...files })) {
    writeFileSync(join(project.directory, name), spelledFor(project, source));
  }
}

async function inVitest(project) {
  write(project, {
    'vitest.config.mjs': `
      import { playwright } from '@vitest/browser-playwright';
      const provider = playwright({ launchOptions: ${JSON.stringify(launchOptions())} });
      const browser = { enabled: true, headless: true, screenshotFailures: false, provider };
      export default { test: { browser: { ...browser, instances: [{ browser: 'chromium' }] } } };`,
    'page.test.mjs': `
      import 'ratify-schema/vitest';
      import { expect, test } from 'vitest';
      import { cases } from './cases.mjs';
      for (const [title, run] of Object.entries(cases)) test(title, async () => { await run(); });
      test('has the matcher', () => { expect(navigator.userAgent).toConformToSchema(/Chrome/); });`,
  });
  const outcomes = await runTests('vitest', project.directory, ['page.test.mjs']);
  assert.deepEqual(Object.fromEntries(outcomes.map(({ title, failures }) => [title, failures])), {
    ...EXPECTED,
    'has the matcher': [],
  });
}

/** Cypress bundles its tests with webpack. */
async function throughWebpack(project) {
  write(project, {
    'page.mjs': `
      import { cases } from './cases.mjs';
      const failuresOf = async (run) => Promise.resolve().then(run).then(() => [], ({ message }) => [message]);
      window.outcomes = Promise.all(Object.entries(cases).map(async ([title, run]) => [title, await failuresOf(run)]));`,
  });
  const webpack = promisify(createRequire(join(project.directory, 'package.json'))('webpack'));
  const path = join(project.directory, 'bundle');
  const stats = await webpack({
    mode: 'development',
    context: project.directory,
    entry: './page.mjs',
    output: { path },
  });
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString());
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ path: join(path, 'main.js') });
    assert.deepEqual(Object.fromEntries(await page.evaluate('window.outcomes')), EXPECTED);
  } finally {
    await browser.close();
  }
}

/** Checks that run the installed packages in real Chromium. */
export const checkBrowser = () => [
  { title: "Vitest's browser mode", run: inVitest },
  { title: 'a webpack bundle', run: throughWebpack },
];
