import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';

const page = readFileSync(new URL('../../../docs/moving-over.md', import.meta.url), 'utf8');

const VERDICTS = { Failed: 'fails', Passed: 'passes' };

/** The items of a section's lists. Each list follows a line such as "**Failed, now passes**". */
function itemsUnder(heading) {
  const [section] = page.split(`# ${heading}\n`)[1].split(/^#/m);
  return [...section.matchAll(/^\*\*(\w+), now (\w+)\*\*\n\n((?:.+\n)+)/gm)].flatMap(([, was, after, list]) =>
    list
      .split(/^- /m)
      .slice(1)
      .map((item) => {
        const [text, remedy] = item.replace(/\s+/g, ' ').split(' _');
        return { text, before: VERDICTS[was], after, remedy };
      }),
  );
}

export const FROM_ALL = 'Differences from all of them';
export const FROM_BOTH = 'Differences from both JSON Schema matchers';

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
 * Holds the lists under some headings to what really happens. `cases` maps some words from an item to its examples.
 * `before` and `after` list the ways to assert on an example. An example's `remedy` holds the changes that the item
 * advises in italics, which must bring back the old verdict.
 */
export function checkLists(headings, cases, { before, after }) {
  const items = headings.flatMap(itemsUnder);

  test('each item has examples, and each example an item', () => {
    const found = Object.keys(cases).flatMap((words) => items.filter(({ text }) => text.includes(words)));
    expect(found.map(({ text }) => text).sort()).toEqual(items.map(({ text }) => text).sort());
    expect(Object.keys(cases)).toHaveLength(items.length);
  });

  test.for(Object.keys(cases))('%s', async (words) => {
    const item = items.find(({ text }) => text.includes(words));
    for (const { remedy, ...example } of cases[words]) {
      await expectVerdict(before, example, item.before);
      await expectVerdict(after, example, item.after);
      if (remedy) await expectVerdict(after, { ...example, ...remedy }, item.before);
    }
    expect(cases[words]).not.toHaveLength(0);
    expect(
      cases[words].some(({ remedy }) => remedy),
      'tests the remedy',
    ).toBe(item.remedy !== undefined);
  });
}

/** Tests what the page says is unchanged. `cases` maps a title to a verdict and an example. */
export function checkUnchanged(cases, { before, after }) {
  test.for(Object.keys(cases))('unchanged: %s', async (title) => {
    const [expected, example] = cases[title];
    await expectVerdict([...before, ...after], example, expected);
  });
}
