import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { assertConforms, conforms } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import { afterAll, describe, expect, test } from 'vitest';
import { readEntries, toDriftText } from '../../src/openapi/drift/drift-file';
import { ref } from '../documents';
import { objectOf, text } from '../exchanges';
import { thrown } from '../faults';
import { answer, documentOf, entry, recorded } from './recorded';

const folder = mkdtempSync(join(tmpdir(), 'ratify-drift-file-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  return pathToFileURL(join(folder, name));
}

const stored = readFileSync(new URL('version-1.drift.json', import.meta.url), 'utf8');
const document = documentOf(ref('User'), { User: objectOf({ bio: text }) });

test('a file of version 1 is written back as it is, whatever the order of its entries', () => {
  expect(toDriftText(readEntries(JSON.parse(stored), '').reverse())).toBe(stored);
});

test('an entry that is listed twice keeps both notes', () => {
  const notes = ['One.', undefined, 'Two.'].map((note) => ({ ...entry('GET /a', 'status', '403'), note }));
  expect(JSON.parse(toDriftText(notes)).accepted).toEqual([{ ...notes[0], note: 'One. Two.' }]);
});

test.each([
  ['as it was written', stored],
  ['with CRLF and a byte-order mark', `\ufeff${stored.replaceAll('\n', '\r\n')}`],
  ['on one line', JSON.stringify(JSON.parse(stored))],
  ['with a comment and a trailing comma', `// Ours\n${stored.replace(/\}\n {2}\]/, '},]')}`],
  ['as UTF-16', Buffer.from(`\ufeff${stored}`, 'utf16le')],
])('it is read %s', (_, content) => {
  const api = openApi(document, { drift: write('a.drift.json', content) });
  expect([null, 5].map((bio) => conforms(answer({ bio }), api))).toEqual([true, false]);
  expect(String(api)).toBe('openApi(document, {"drift":"a.drift.json"})');
});

test('one that is not there accepts nothing', () => {
  expect(conforms(answer({ bio: null }), openApi(document, { drift: join(folder, 'none.json') }))).toBe(false);
});

test('a malformed one is refused', () => {
  const good = entry('GET /a', 'status', '403');
  const withEntry = (one) => JSON.stringify({ version: 1, accepted: [good, one] });
  const contents = [
    '',
    '[]',
    '{ "version": 1, "accepted": [\n<<<<<<< HEAD\n=======\n>>>>>>> main\n] }',
    '{ "version": 2, "entries": [] }',
    '{ "version": 1, "accepted": [], "ignored": [] }',
    withEntry({ ...good, notes: 'Soon' }),
    withEntry({ ...good, found: 403 }),
    withEntry({ ...good, found: undefined }),
    withEntry({ ...good, in: 'both' }),
    withEntry(null),
  ];
  expect([
    ...contents.map((content) => thrown(() => openApi(document, { drift: write('b.json', content) }))),
    thrown(() => openApi(document, { drift: true })),
    thrown(() => openApi(document, { drift: { accepted: [] } })),
  ]).toMatchInlineSnapshot(`
    [
      "SchemaError: Cannot read "b.json": it is empty. Delete it, or write { "version": 1, "accepted": [] }",
      "SchemaError: Cannot read "b.json": (root): expected an object, got []",
      "SchemaError: Cannot read "b.json": line 2 is a marker of a merge conflict. Keep the entries of both sides, and take out the markers",
      "SchemaError: Cannot read "b.json": it is of version 2, and this release reads version 1. Upgrade ratify-schema",
      "SchemaError: Cannot read "b.json": /ignored: unexpected key, holding []",
      "SchemaError: Cannot read "b.json": entry 2, for "GET /a", is wrong. /notes: unexpected key, holding "Soon" (did you mean "note"?)",
      "SchemaError: Cannot read "b.json": entry 2, for "GET /a", is wrong. /found: expected String, got 403",
      "SchemaError: Cannot read "b.json": entry 2, for "GET /a", is wrong. /found: missing key, expected String",
      "SchemaError: Cannot read "b.json": entry 2, for "GET /a", is wrong. /in: expected "response" or "request", got "both"",
      "SchemaError: Cannot read "b.json": entry 2 is wrong. (root): expected an object, got null",
      "SchemaError: openApi(): "drift" must be a path, a file URL or a parsed drift file, got true",
      "SchemaError: Cannot read the option "drift": /version: missing key, expected 1",
    ]
  `);
});

test.each([
  ['', ''],
  ['a comment', '// 7" singles\n'],
])('a repeated key is refused: %s', (_, start) => {
  const twice = `${start}${stored.replace('"note"', '"note": "Ours", "note"')}`;
  expect(thrown(() => openApi(document, { drift: write('c.json', twice) }))).toBe(
    'SchemaError: Cannot read "c.json": it has the key "/accepted/0/note" twice',
  );
});

describe('the command finds the file and the line', () => {
  const yaml = `openapi: 3.0.3
paths:
  /a:
    get:
      parameters:
        - { name: a, in: query }
        - name: limit
          in: query
          schema: { type: integer }
      responses:
        200:
          content:
            application/json:
              schema:
                properties:
                  # A comment
                  empty:
                    description:
                    type: string
                  user: { $ref: '../shared/user.json' }
                  base: &base
                    properties:
                      "id": { type: integer }
                  copy: *base
`;
  const json = '{\r\n  "properties": {\r\n    "id": {},\r\n    "bio":\r\n      { "type": "string" }\r\n  }\r\n}';
  const open = (accepted) => {
    write('shared/user.json', json);
    return openApi(write('api/openapi.yaml', yaml), { drift: { version: 1, accepted } });
  };
  const BIO = entry('../shared/user.json#/properties/bio', 'type', 'null');

  test('in YAML and JSON, across a $ref and an alias', () => {
    const [drift] = recorded(() => {
      const api = open([]);
      assertConforms(answer({ empty: 1, user: { bio: null }, copy: { id: '' } }, { url: '/a?limit=all' }), api);
      assertConforms(answer({}, { status: 500 }), api);
    });
    expect(drift.new.map(({ name, source }) => [name, source.replace(/.*\//, '')])).toEqual([
      ['GET /a', 'openapi.yaml:4'],
      ['GET /a query parameter limit', 'openapi.yaml:7'],
      ['GET /a 200 base.id', 'openapi.yaml:23'],
      ['GET /a 200 empty', 'openapi.yaml:17'],
      ['user.bio', 'user.json:4'],
    ]);
    expect(drift.new.at(-1).entry).toEqual(BIO);
  });

  test('and does not take a place for gone because no test has read its file', () => {
    const [drift] = recorded(() => open([BIO, { ...BIO, at: '../shared/lost.json#/properties/bio' }]));
    expect(drift.accepted.map(({ state }) => state)).toEqual(['gone', 'unreached']);
    expect(drift.unreadableFiles).toEqual([]);
  });

  test.each([
    ['has a syntax error', () => write('shared/user.json', '{ "properties": ')],
    ['is missing', () => rmSync(join(folder, 'shared/user.json'))],
  ])('nor because its file %s', (_, spoil) => {
    const [drift] = recorded(() => {
      spoil();
      const samples = "x-samples: { $ref: 'no-sample.php' }\n";
      openApi(write('api/openapi.yaml', yaml + samples), { drift: { version: 1, accepted: [BIO] } });
    });
    expect(drift.accepted.map(({ state }) => state)).toEqual(['unreached']);
    expect(drift.unreadableFiles).toEqual([expect.stringMatching(/shared\/user\.json$/)]);
  });
});
