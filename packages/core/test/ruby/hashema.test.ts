import { conforms, optional, range, ratify, schema } from '@ratify/core';
import { expect, test, vi } from 'vitest';

const album = {
  kind: 'album',
  cover: /^https:\/\//,
  released: Date,
  tracks: [{ title: String, rating: range(1, 5), explicit: [true, false], guest: optional(String) }],
};
const track = { title: 'Blue', rating: 5, explicit: false };
const blue = { kind: 'album', cover: 'https://example.com/blue.png', released: new Date(0), tracks: [track] };

test('a schema looks like its data', () => {
  expect(ratify(blue, album).valid).toBe(true);
  expect(ratify({ ...blue, tracks: [track, { ...track, guest: 'James' }] }, album).valid).toBe(true);
});

test('literals, regexps, classes, ranges and alternatives each fail in their own words', () => {
  const wrong = {
    kind: 'single',
    cover: 'blue.png',
    released: '1971',
    tracks: [{ title: 'Blue', rating: 6, explicit: 'no' }],
  };
  expect(ratify(wrong, album).message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (5 mismatches)

      /kind: expected "album", got "single"
      /cover: expected a string matching /^https:\\/\\//, got "blue.png"
      /released: expected Date, got "1971"
      /tracks/0/rating: expected a number from 1 to 5, got 6
      /tracks/0/explicit: expected true or false, got "no""
  `);
});

test('keys are exact', () => {
  expect(ratify({ ...blue, tracks: [{ rating: 1, explicit: true, bpm: 90 }] }, album).messages).toMatchInlineSnapshot(`
    [
      "/tracks/0/title: missing key, expected String",
      "/tracks/0/bpm: unexpected key, holding 90",
    ]
  `);
});

test('an array of alternatives', () => {
  expect(conforms(['a', 1, 'b'], [[String, Number]])).toBe(true);
  expect(conforms(['a', null], [[String, Number]])).toBe(false);
});

test('indifferent access', () => {
  const symbolic = { [Symbol('title')]: 'Blue' };
  expect(conforms(symbolic, { title: String })).toBe(false);
  expect(conforms(symbolic, schema({ title: String }).withIndifferentAccess())).toBe(true);
});

test('a schema matches the argument of a mock', () => {
  const save = vi.fn();
  save(blue);
  expect(save).toHaveBeenCalledWith(schema(album));
  expect(save).not.toHaveBeenCalledWith(schema({ ...album, kind: 'single' }));
});
