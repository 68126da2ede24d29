import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';

const page = readFileSync(new URL('../../../docs/moving-over.md', import.meta.url), 'utf8');

function rowsUnder(heading) {
  const [table] = page.split(`# ${heading}\n`)[1].match(/(^\|.*\n)+/m);
  const lines = table.trimEnd().split('\n').slice(2);
  return lines.map((line) => {
    const [text, before, after, remedy] = line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
    return { text, before, after: after.replaceAll('*', ''), remedy };
  });
}

/** `assert(negated)` makes one assertion. One that throws both ways has given no verdict. */
async function verdictOf(assert) {
  const errors = [];
  for (const negated of [false, true]) errors.push(await (async () => assert(negated))().then(() => {}, String));
  const [plain, negated] = errors;
  if (!plain && !negated) throw new Error('The assertion passed, and so did its negation');
  return { verdict: plain ? (negated ? 'throws' : 'fails') : 'passes', said: plain };
}

async function expectVerdict(ways, example, expected) {
  for (const assert of ways) {
    const { verdict, said } = await verdictOf((negated) => assert(example, negated));
    expect
      .soft(verdict, `${assert.name} on ${inspect(example, { depth: 6, breakLength: 200 })}\n${said}\n`)
      .toBe(expected);
  }
}

/**
 * Holds a table of the page to what really happens. `cases` maps some words from a row's first cell to its examples.
 * `before` and `after` list the ways to assert on an example. An example's `remedy` holds the changes that the row's last
 * cell advises, which must bring back the old verdict.
 */
export function checkTable(heading, cases, { before, after }) {
  const rows = rowsUnder(heading);

  test('each row has examples, and each example a row', () => {
    const found = Object.keys(cases).flatMap((words) => rows.filter(({ text }) => text.includes(words)));
    expect(found.map(({ text }) => text)).toEqual(rows.map(({ text }) => text));
    expect(Object.keys(cases)).toHaveLength(rows.length);
  });

  test.for(Object.keys(cases))('%s', async (words) => {
    const row = rows.find(({ text }) => text.includes(words));
    for (const { remedy, ...example } of cases[words]) {
      await expectVerdict(before, example, row.before);
      await expectVerdict(after, example, row.after);
      if (remedy) await expectVerdict(after, { ...example, ...remedy }, row.before);
    }
    expect(cases[words]).not.toHaveLength(0);
    expect(
      cases[words].some(({ remedy }) => remedy),
      'tests the remedy',
    ).toBe(row.remedy !== '');
  });
}

/** Tests what the page says is unchanged. `cases` maps a title to a verdict and an example. */
export function checkUnchanged(cases, { before, after }) {
  test.for(Object.keys(cases))('unchanged: %s', async (title) => {
    const [expected, example] = cases[title];
    await expectVerdict([...before, ...after], example, expected);
  });
}
