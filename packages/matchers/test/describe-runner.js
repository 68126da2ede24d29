import { beforeAll, expect, test } from 'vitest';
import { failuresInBoth, printedInBoth } from './outcomes.js';
import { runFixtures } from './run-fixtures.js';

/** Declares the tests that hold for both runners, and gives a way to read what the run printed for a test. */
export function describeRunner(runner, own) {
  const failures = { ...failuresInBoth, ...own.failures };
  const printed = { ...printedInBoth, ...own.printed };
  const run = {};
  beforeAll(async () => void Object.assign(run, await runFixtures(runner)));

  const sectionOf = (title) => run.output.split(own.heading).find((part) => part.split('\n')[0].endsWith(title));

  test.for(Object.entries(failures))('%s', ([title, messages]) => {
    const [status, found] = run.tests.get(title);
    expect(found.map(({ message }) => message)).toEqual(messages);
    expect(status).toBe('failed');
  });

  test.for(Object.entries(printed))('%s', ([title, text]) => {
    expect(run.tests.get(title)[0]).toBe('failed');
    const withoutCodeFrame = sectionOf(title).replace(/^.*\d+ ?\|.*$/gm, '');
    expect(withoutCodeFrame).toContain(text);
    expect(withoutCodeFrame).not.toContain('stale');
  });

  test('every other test passes or is skipped as listed, and nothing fails outside a test', () => {
    const others = [...run.tests].filter(([title]) => !(title in failures || title in printed));
    const notPassed = others.filter(([, [status]]) => status !== 'passed');
    const skipped = (own.skipped ?? []).map((title) => [title, ['skipped', []]]);
    expect(Object.fromEntries(notPassed)).toEqual(Object.fromEntries(skipped));
    expect(others.length).toBeGreaterThan(30);
    expect(run.emptyFiles).toEqual([]);
    expect(run.output).not.toMatch(/Unhandled|Failed Suites|Test suite failed to run/);
  });

  test("every failure's stack starts at the user's assertion", () => {
    const ours = [...run.tests]
      .filter(([title]) => title in failures && !/^assertConforms|^poll|(resolves|rejects)\b/.test(title))
      .flatMap(([title, [, found]]) => found.map((failure) => ({ title, ...failure })))
      .filter(({ message }) => /^(GET \/a: )?Value /.test(message));
    expect(ours.length).toBeGreaterThan(40);
    expect(ours.filter(({ line }) => !/toConformToSchema|withIndifferentAccess/.test(line))).toEqual([]);
  });

  test.for(['fails', 'held', 'fails under resolves', 'a strict pass that is ambiguous'])(
    "the code frame of '%s' is the user's line",
    (title) => expect(sectionOf(` ${title}`)).toMatch(/\d+ ?\|.*toConformTo.*\n +\| +\^/),
  );

  test('no payload is printed', () => {
    expect(sectionOf(' fails').length).toBeLessThan(3000);
  });

  return { sectionOf };
}
