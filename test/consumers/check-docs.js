import { cpSync } from 'node:fs';
import { checkOutput } from '../support/check-output.js';
import { findExamples } from '../support/find-examples.js';
import { withRootPackage } from '../support/rewrite-source.js';
import { runInRunner } from '../support/run-in-runner.js';
import { withApi } from './with-api.js';

const fixtures = new URL('../../docs/fixtures/', import.meta.url);

/** A check for each example in the docs that needs a runner which the workspace does not install. */
export function checkDocs(runner) {
  return findExamples()
    .filter((example) => example.runner === runner)
    .map((example) => ({
      title: `example at ${example.place}`,
      async run({ directory, node }) {
        cpSync(fixtures, directory, { recursive: true });
        const start = () => runInRunner({ ...example, code: withRootPackage(example.code) }, directory, { node });
        const api = new URL('api/', fixtures);
        checkOutput(example, await (runner === 'playwright' ? withApi(api, directory, start) : start()));
      },
    }));
}
