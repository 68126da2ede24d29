import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { conforms } from '@ratify/core';
import { jsonSchema, openApi } from '@ratify/json-schema';
import { afterAll, describe, expect, test } from 'vitest';
import { faults, thrown } from './faults';

const folder = mkdtempSync(join(tmpdir(), 'ratify #1 é-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}
const refusal = (task) => thrown(task).replaceAll(folder + sep, '');

const yaml = `openapi: 3.0
x-shared: &text
  type: string
paths:
  /days:
    get:
      responses:
        200:
          content:
            application/json:
              schema:
                <<: *text
                enum: [2024-01-31, no, 12:30:00, Zoë 😀, 5]
`;
const values = ['2024-01-31', 'no', '12:30:00', 'Zoë 😀'];
const schema = { type: 'string', enum: [...values, 5] };
const paths = { '/days': { get: { responses: { 200: { content: { 'application/json': { schema } } } } } } };
const json = JSON.stringify({ openapi: '3.0.0', paths }, null, '\t');

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const savings = {
  'UTF-8': (text) => text,
  'UTF-8 with a mark': (text) => `\ufeff${text}`,
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
};

describe.each([
  ['api.yaml', yaml],
  ['api.json', json],
  ['yaml.txt', yaml],
  ['json.txt', json],
])('%s', (name, text) => {
  test.each(Object.keys(savings))('saved as %s gives the same verdicts', (saving) => {
    const days = openApi(save(name, savings[saving](text))).response('GET', '/days', 200);
    expect([...values, 5, false, 'other'].filter((value) => conforms(value, days))).toEqual(values);
  });
});

test.each([
  ['UTF-16 with no mark', Buffer.from('openapi: 3.1.0', 'utf16le'), 1],
  ['UTF-32', utf32(`\ufeff${yaml}`), 1],
  ['UTF-16 that is cut short', Buffer.from(`\ufeff${yaml}`, 'utf16le').subarray(0, -1), 13],
])('a file in %s is refused', (_, bytes, line) => {
  expect(refusal(() => openApi(save('other.yaml', bytes)))).toBe(
    `SchemaError: Cannot read "other.yaml": line ${line} is not valid UTF-8. Save it as UTF-8`,
  );
});

test('a file may be named by URL', () => {
  const url = pathToFileURL(save('url.yaml', yaml));
  for (const source of [url, url.href])
    expect(conforms('no', openApi(source).response('GET', '/days', 200))).toBe(true);
});

test('no message holds a folder that the user did not write', () => {
  save('by-url/parts/broken.yaml', 'a: 1\na: 2');
  const schemas = { Odd: { type: 'text' }, Far: { $ref: 'parts/broken.yaml' } };
  const url = pathToFileURL(save('by-url/api.json', JSON.stringify({ openapi: '3.1.0', components: { schemas } })));
  for (const source of [url, url.href]) {
    expect(thrown(() => openApi(source).schema('Odd'))).toMatch(/^SchemaError: Invalid schema at "api\.json#\//);
    expect(thrown(() => openApi(source).schema('Far'))).toBe(
      `SchemaError: Syntax error in "parts/broken.yaml" at line 2, column 1: duplicated mapping key`,
    );
  }
  for (const source of ['missing.yaml', pathToFileURL('missing.yaml')]) {
    expect(thrown(() => openApi(source))).toBe(
      'SchemaError: openApi(): there is no file "missing.yaml" (from the working directory)',
    );
  }
});

test('references lead to files beside, from the file that holds them, and back', () => {
  save('split/paths/user.yaml', "get: { responses: { 200: { $ref: '../responses.json#/User' } } }");
  save('split/responses.json', '{ "User": { "content": { "*/*": { "schema": { "$ref": "my models/user.yml" } } } } }');
  save(
    'split/my models/user.yml',
    "properties: { id: { $ref: '../api.yaml#/components/schemas/Id' }, boss: { $ref: '#' } }",
  );
  const main = save(
    'split/api.yaml',
    `openapi: 3.1.0
paths: { '/users/{id}': { $ref: paths/user.yaml }, /lost: { $ref: lost.yaml } }
components: { schemas: { Id: { type: integer } } }`,
  );
  const user = openApi(main).response('GET', '/users/1', 200);
  expect([1, 'a'].map((id) => conforms({ boss: { id } }, user))).toEqual([true, false]);
  expect(refusal(() => openApi(main).response('GET', '/lost', 200))).toMatchInlineSnapshot(
    `"SchemaError: The $ref "lost.yaml" at "split/api.yaml#/paths/~1lost" leads nowhere: there is no such file"`,
  );
});

test('nothing is fetched', () => {
  const main = save(
    'remote.yaml',
    "{ openapi: 3.1.0, components: { schemas: { A: { $ref: 'http://127.0.0.1/a' } } } }",
  );
  expect([
    refusal(() => openApi('http://127.0.0.1/api.yaml')),
    refusal(() => openApi(main).schema('A')),
  ]).toMatchInlineSnapshot(`
    [
      "SchemaError: openApi(): nothing is fetched, so save "http://127.0.0.1/api.yaml" to a file or pass the parsed document",
      "SchemaError: The $ref "http://127.0.0.1/a" at "remote.yaml#/components/schemas/A" leads nowhere: nothing is fetched, so give that document in the "schemas" option",
    ]
  `);
  const api = openApi(main, { schemas: { 'http://127.0.0.1/a': { type: 'null' } } });
  expect([null, 1].map((value) => conforms(value, api.schema('A')))).toEqual([true, false]);
});

test('a syntax error names the file and the line', () => {
  save('part.yaml', 'type: object\n\tbad: tab\n');
  const whole = save('whole.yaml', 'openapi: 3.1.0\ncomponents: { schemas: { A: { $ref: part.yaml } } }');
  expect([
    refusal(() => openApi(save('comma.json', '{\r\n  "openapi": "3.1.0",\r\n  "tags": [1,,]\r\n}'))),
    refusal(() => openApi(save('cut.json', '{\n  "openapi": "3.1.0"'))),
    refusal(() => openApi(save('twice.yaml', 'openapi: 3.1.0\npaths: {}\npaths: {}\n'))),
    refusal(() => openApi(whole).schema('A')),
    refusal(() => openApi(save('latin.yaml', Buffer.from('openapi: 3.1.0\ntitle: Zoë', 'latin1')))),
  ]).toMatchInlineSnapshot(`
    [
      "SchemaError: Syntax error in "comma.json" at line 3, column 14: value expected",
      "SchemaError: Syntax error in "cut.json" at line 2, column 21: close brace expected",
      "SchemaError: Syntax error in "twice.yaml" at line 3, column 1: duplicated mapping key",
      "SchemaError: Syntax error in "part.yaml" at line 2, column 1: tab characters must not be used in indentation",
      "SchemaError: Cannot read "latin.yaml": line 2 is not valid UTF-8. Save it as UTF-8",
    ]
  `);
});

test('what is not one document is refused', () => {
  expect([
    refusal(() => openApi(join(folder, 'missing.yaml'))),
    refusal(() => openApi(dirname(save('folder/a', '')))),
    refusal(() => openApi(save('empty.yaml', '\n'))),
    refusal(() => openApi(save('two.yaml', `${yaml}---\n${yaml}`))),
  ]).toMatchInlineSnapshot(`
    [
      "SchemaError: openApi(): there is no file "missing.yaml"",
      "SchemaError: Cannot read "folder": it is not a file",
      "SchemaError: Cannot read "empty.yaml": it is empty",
      "SchemaError: Syntax error in "two.yaml": expected one YAML document, got 2",
    ]
  `);
});

test('an alias bomb and a huge file are refused', () => {
  const levels = Array.from({ length: 30 }, (_, level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}]`);
  const wide = Array.from({ length: 2000 }, (_, key) => `k${key}: 1`);
  const huge = save('huge.json', '');
  truncateSync(huge, 64 * 1024 * 1024 + 1);
  expect([
    refusal(() => openApi(save('bomb.yaml', `openapi: 3.1.0\na0: &a0 [x]\n${levels.join('\n')}`))),
    refusal(() => openApi(save('merge.yaml', `a: &a { ${wide.join(', ')} }\nb:\n${'- <<: *a\n'.repeat(2000)}`))),
    refusal(() => openApi(save('loop.yaml', 'openapi: 3.1.0\na: &a [*a]'))),
    refusal(() => openApi(huge)),
  ]).toMatchInlineSnapshot(`
    [
      "LimitError: Cannot read "bomb.yaml": its aliases expand to more than 1,000,000 values",
      "LimitError: Cannot read "merge.yaml": its aliases expand to more than 1,000,000 values",
      "LimitError: Cannot read "loop.yaml": its aliases expand to more than 1,000,000 values",
      "LimitError: Cannot read "huge.json": it is larger than the limit of 64 MiB",
    ]
  `);
});

const verdicts = (name, text) => [1, 'a'].map((id) => conforms({ id }, openApi(save(name, text)).schema('A')));
const withSchema = (lines) => `openapi: 3.1.0\ncomponents:\n  schemas:\n    A:\n${lines.replace(/^/gm, '      ')}\n`;
const plain = withSchema('properties:\n  id:\n    type: integer');
const plainJson =
  '{ "openapi": "3.1.0", "components": { "schemas": { "A": { "properties": { "id": { "type": "integer" } } } } } }';

test.for([
  ['a closing brace level with its key', 'a.yaml', withSchema('properties: {\n  id: { type: integer }\n}')],
  [
    'items level with their key',
    'a.yaml',
    withSchema('properties:\n  id:\n    enum: [\n    1,\n    2024-01-31\n    ]'),
  ],
  ['quoted text that goes on at the margin', 'a.yaml', `${plain}info:\n  title: "a\nb"\n`],
  [
    'a merge key beside such a brace',
    'a.yaml',
    `x-id: &id {\n  type: integer\n}\n${plain.replace('type: integer', '<<: *id')}`,
  ],
  ['comments', 'a.json', `// first\n${plainJson.replace('"A"', '/* , } */ "A"')} // last`],
  ['a comment, and no telling extension', 'a.txt', `/* first */ ${plainJson}`],
  ['trailing commas', 'a.json', plainJson.replace('"integer"', '["integer", /* or */ ],')],
  ['a replacement character of its own', 'a.yaml', `${plain}info:\n  title: Zo\ufffd\n`],
  ['no-break spaces in prose', 'a.yaml', `${plain}info:\n  description: |\n    Note:\u00a0b\n    \u00a0\u00a0c: d\n`],
  ['a no-break space in a value', 'a.yaml', `${plain}tags:\n  - name: Note:\u00a0a\n`],
  ['a no-break space in a quoted key', 'a.yaml', `${plain}        "prix\u00a0": {}\n        le\u00a0prix: {}\n`],
])('a file is read with %s: %s', ([, name, text]) => {
  expect(verdicts(name, text)).toEqual([true, false]);
});

test('what looks like a comment or a trailing comma in JSON text stays text', () => {
  const file = save(
    'text.json',
    '{ "openapi": "3.1.0", "components": { "schemas": { "A": { "const": { "__proto__": "// ,]" }, } } } }',
  );
  const texts = ['// ,]', '// ]'].map((text) => JSON.parse(`{ "__proto__": "${text}" }`));
  expect(texts.map((value) => conforms(value, openApi(file).schema('A')))).toEqual([true, false]);
});

test('a cause that cannot be seen is named', () => {
  const refused = (name, text) => refusal(() => verdicts(name, text));
  expect([
    refused('first.yaml', plain.replace('openapi: ', 'openapi:\u00a0')),
    refused('alone.yaml', plain.replace('type: ', 'type:\u00a0')),
    refused('second.yaml', `${plain}          minimum:\u00a01\n          maximum: 2\n`),
    refused('before.yaml', plain.replace('type:', 'type\u00a0:')),
    refused('indent.yaml', `${plain}        \u00a0\u00a0minimum: 5\n`),
    refused('fence.yaml', `\`\`\`yaml\n${plain}\`\`\`\n`),
    refused('space.json', JSON.stringify(JSON.parse(plainJson), null, 1).replace('"type": ', '"type":\u2009')),
  ]).toMatchInlineSnapshot(`
    [
      "SchemaError: Syntax error in "first.yaml" at line 1, column 9: a no-break space (U+00A0). Replace it with an ordinary space",
      "SchemaError: Syntax error in "alone.yaml" at line 7, column 16: a no-break space (U+00A0). Replace it with an ordinary space",
      "SchemaError: Syntax error in "second.yaml" at line 8, column 19: a no-break space (U+00A0). Replace it with an ordinary space",
      "SchemaError: Syntax error in "before.yaml" at line 7, column 15: a no-break space (U+00A0). Replace it with an ordinary space",
      "SchemaError: Syntax error in "indent.yaml" at line 8, column 9: a no-break space (U+00A0). Replace it with an ordinary space",
      "SchemaError: Syntax error in "fence.yaml" at line 1, column 1: this is a Markdown fence. Keep only what stands inside it",
      "SchemaError: Syntax error in "space.json" at line 8, column 14: a special space (U+2009). Replace it with an ordinary space",
    ]
  `);
});

test('a mistake is still found after lines with too little indentation', () => {
  expect([
    refusal(() => openApi(save('unclosed.yaml', 'openapi: 3.1.0\ntags: [a, b\npaths: {}\ninfo: {}\n'))),
    refusal(() => openApi(save('unquoted.yaml', 'openapi: "3.1.0\npaths: {}\ninfo: "a"\ntags: []\n'))),
    refusal(() => openApi(save('again.yaml', 'openapi: 3.1.0\npaths: {\n}\npaths: {}\n'))),
    refusal(() => openApi(save('late-loop.yaml', 'openapi: 3.1.0\npaths: {\n}\na: &a [*a]'))),
  ]).toMatchInlineSnapshot(`
    [
      "SchemaError: Syntax error in "unclosed.yaml" at line 3, column 1: deficient indentation",
      "SchemaError: Syntax error in "unquoted.yaml" at line 2, column 1: deficient indentation",
      "SchemaError: Syntax error in "again.yaml" at line 4, column 1: duplicated mapping key",
      "LimitError: Cannot read "late-loop.yaml": its aliases expand to more than 1,000,000 values",
    ]
  `);
});

describe.each([
  ['the newer parser', ''],
  ['the laxer parser', 'x-lax: [\n1\n]\n'],
])('in YAML that %s reads', (_, lax) => {
  const schemaIn = (lines) => openApi(save('scalars.yaml', withSchema(lines) + lax)).schema('A');

  test('a key is the text that is written', () => {
    const keys = ['01', '1', '1.10', '1.1', 'True', '~', '1e3', '12345678901234567890'];
    const schema = schemaIn(
      `additionalProperties: false\nproperties:\n${keys.map((key) => `  ${key}: { const: 01 }`).join('\n')}`,
    );
    expect(keys.filter((key) => conforms({ [key]: 1 }, schema))).toEqual(keys);
    expect(['true', 'null', '1000'].filter((key) => conforms({ [key]: 1 }, schema))).toEqual([]);
  });

  test('a scalar has its meaning in YAML 1.2', () => {
    const schema = schemaIn(
      'const: [0b1, -0x1, 0x1F, 0o7, 010, -.5, 1.10, 1_000, TRUE, ~, !!int "07", &n 1e3, *n, { a: }]',
    );
    const values = ['0b1', '-0x1', 31, 7, 10, -0.5, 1.1, '1_000', true, null, 7, 1000, 1000, { a: null }];
    expect(faults(values, schema)).toEqual([]);
  });
});

test('a $ref may stand for the whole of "properties"', () => {
  save('fields.yml', 'song: { id: { type: integer }, pin: { $ref: "#/pin" } }\npin: { type: string }');
  const schema = openApi(save('a.yaml', withSchema("properties: { $ref: 'fields.yml#/song' }"))).schema('A');
  expect(faults({ id: 'a', pin: 1 }, schema)).toEqual([
    '/id: expected an integer, got "a"',
    '/pin: expected String, got 1',
  ]);
  expect(faults({ $ref: 1 }, jsonSchema({ properties: { $ref: { type: 'string' } } }))).toEqual([
    '/$ref: expected String, got 1',
  ]);
});

describe.each(['long.json', 'commented.json', 'long.yaml'])('the long integers in %s', (name) => {
  test.each([
    [
      '"maximum": 9223372036854775807',
      '9223372036854775807',
      '9223372036854775900',
      'a number no more than 9223372036854775807',
    ],
    [
      '"maximum": 100000000000000001',
      '100000000000000001',
      '100000000000000002',
      'a number no more than 100000000000000001',
    ],
    [
      '"minimum": -9223372036854775808',
      '-9223372036854775808',
      '-9223372036854775809',
      'a number no less than -9223372036854775808',
    ],
    [
      '"minimum": 9007199254740995, "exclusiveMinimum": true',
      '9007199254740996',
      '9007199254740995',
      'a number greater than 9007199254740995',
    ],
    ['"enum": [1, 9007199254740993]', '9007199254740993', '9007199254740992', '9007199254740993'],
    ['"const": 9007199254740993', '9007199254740993', '9007199254740992', '9007199254740993'],
  ])('are judged by their digits: %s', (keywords, good, bad, expected) => {
    const text = json.replace(/"schema": \{[^}]*\}/, `"schema": { ${keywords} }`).replaceAll('\t', ' ');
    const api = openApi(save(name, name.startsWith('commented') ? `// A "comment\n${text}` : text));
    const response = (digits) => ({
      method: 'GET',
      url: '/days',
      status: 200,
      headers: { 'content-type': 'application/json' },
      text: digits,
    });
    expect([good, bad].map((digits) => faults(response(digits), api))).toEqual([
      [],
      [`/body: expected ${expected}, got ${bad}`],
    ]);
  });
});
