import { judge } from '@ratify/core/adapter';
import { expect, test } from 'vitest';

/** The two texts as a differ shows them. Both keep their lines in step, so taking the next common line is enough. */
function shown(value, schema) {
  const { actual, expected } = judge(value, schema).diff();
  const [found, wanted] = [actual, expected].map((text) => text.trimEnd().split('\n'));
  const lines = [];
  while (found.length + wanted.length > 0) {
    if (found[0] === wanted[0]) lines.push(`  ${found.shift() && wanted.shift()}`);
    else if (wanted[0]?.includes('<')) lines.push(`- ${wanted.shift()}`);
    else lines.push(`+ ${found.shift()}`);
  }
  return `\n${lines.join('\n')}\n`;
}

test('faults stand in place, and conforming fields do not differ', () => {
  const value = {
    page: 1,
    items: [
      { id: 1, title: 'a', userName: 'ada', price: 5 },
      { id: 2, title: 'b', user_name: 'bob', price: '5', debug: true },
    ],
  };
  const schema = {
    page: Number,
    next: String,
    items: [{ id: Number, title: /^\w$/, userName: String, price: Number }],
  };
  expect(shown(value, schema)).toMatchInlineSnapshot(`
    "
      {
        page: 1,
    -   next: <String>,
        items: [
          1: {
            id: 2,
            title: "b",
    -       userName: <String>,
    -       price: <Number>,
    +       user_name: "bob",
    +       price: "5",
    +       debug: true,
          },
        ],
      }
    "
  `);
});

test('a fault at the root', () => {
  expect(shown(5, String)).toMatchInlineSnapshot(`
    "
    - <String>
    + 5
    "
  `);
});

test('the middle of a long path is left out', () => {
  const nest = (leaf) => [...'abcdefghijkl'].reduceRight((inner, key) => ({ [key]: inner }), leaf);
  expect(shown(nest(5), nest(String))).toMatchInlineSnapshot(`
    "
      {
        a: {
          b: {
            c: {
              …: {
                i: {
                  j: {
                    k: {
    -                 l: <String>,
    +                 l: 5,
                    },
                  },
                },
              },
            },
          },
        },
      }
    "
  `);
});

test('it stays small however large the payload', () => {
  const items = Array.from({ length: 50_000 }, (_, id) => ({
    id: `${id}`,
    text: 'x'.repeat(500),
    [`k${id % 99}`]: id,
  }));
  const { actual, expected } = judge({ items }, { items: [{ id: Number, text: String }] }).diff();
  expect(actual).toContain('id: "0"');
  expect(actual.length + expected.length).toBeLessThan(4000);
});

test('there is none for a pass', () => {
  expect(judge(5, Number).diff()).toBeUndefined();
});
