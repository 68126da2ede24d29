import { allOf, conforms, integer, optional, range, ratify, string } from '@ratify/core';
import { expect, test } from 'vitest';

class Team {}

const member = {
  name: String,
  team: Team,
  joined: Date,
  level: new Set(['junior', 'senior']),
  desk: (desk) => desk % 2 === 1,
  badge: /^[A-Z]\d+$/,
  skills: optional([String]),
};
const ada = { name: 'Ada', team: new Team(), joined: new Date(0), level: 'senior', desk: 3, badge: 'A1' };

test('types, classes, membership, functions and regexps', () => {
  expect(ratify(ada, member).valid).toBe(true);
  expect(
    ratify({ name: 1, team: {}, joined: 0, level: 'boss', desk: 2, badge: 'a', skills: [1] }, member).message,
  ).toMatchInlineSnapshot(`
    "Value does not conform to the schema (7 mismatches)

      /name: expected String, got 1
      /team: expected Team, got {}
      /joined: expected Date, got 0
      /level: expected "junior" or "senior", got "boss"
      /desk: expected a value that passes the predicate, got 2
      /badge: expected a string matching /^[A-Z]\\d+$/, got "a"
      /skills/0: expected String, got 1"
  `);
});

test.each([
  ['email', 'ada@example.com', 'ada@'],
  ['url', 'https://example.com/a', 'example'],
  ['ip', '2001:db8::1', '192.0.2'],
  ['ipv4', '192.0.2.1', '192.0.2.256'],
  ['ipv6', '2001:db8::1', '192.0.2.1'],
  ['hex-color', '#ff8800', '#ff880'],
  ['alpha', 'abc', 'ab1'],
  ['alphanumeric', 'ab1', 'ab 1'],
  ['digits', '007', '-7'],
  ['json', '{"a":1}', '{a:1}'],
])('the %s format', (format, good, bad) => {
  expect([good, bad].map((text) => conforms(text, string({ format })))).toEqual([true, false]);
});

test('several rules on one key', () => {
  expect(ratify({ age: 200.5 }, { age: allOf(integer(), range(0, 120)) }).messages).toMatchInlineSnapshot(`
    [
      "/age: expected an integer, got 200.5",
      "/age: expected a number from 0 to 120, got 200.5",
    ]
  `);
});

test('extra keys allowed or not', () => {
  expect(conforms({ ...ada, pet: 'cat' }, member, { extraKeys: 'allow' })).toBe(true);
  expect(conforms({ ...ada, pet: 'cat' }, member)).toBe(false);
});

test('errors shaped like the data', () => {
  const { children } = ratify({ owner: { name: 1 } }, { owner: { name: String, age: Number } }).toTree();
  expect(children.owner.children).toMatchInlineSnapshot(`
    {
      "age": {
        "children": {},
        "messages": [
          "missing key, expected Number",
        ],
      },
      "name": {
        "children": {},
        "messages": [
          "expected String, got 1",
        ],
      },
    }
  `);
});
