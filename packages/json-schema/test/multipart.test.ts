import { readResponse } from '@ratify/core/http';
import { describe, expect, test } from 'vitest';
import { apiWith, content, exchange, integer, listOf, objectOf, text } from './exchanges';
import { faults } from './faults';

const binary = { ...text, format: 'binary' };
const json = (value) => new Blob([JSON.stringify(value)], { type: 'application/json' });
const file = (type, held = 'abc') => new File([held], 'a.bin', { type });

const taking = (schema, encoding?) =>
  apiWith({ requestBody: content(objectOf({ a: schema }), 'multipart/form-data', { encoding: { a: encoding } }) });

function formOf(parts, name = 'a') {
  const form = new FormData();
  for (const part of parts) form.append(name, part);
  return form;
}

/** The mismatches of a form that the platform encodes. They must be the same once the exchange is plain data. */
async function sending(api, parts, name?) {
  const encoded = new Response(formOf(parts, name));
  const request = { headers: encoded.headers, body: new Uint8Array(await encoded.arrayBuffer()) };
  const found = faults(exchange({ request }), api);
  expect(faults(await readResponse(exchange({ request })), api)).toEqual(found);
  return found.map((line) => line.replace('/request/body', ''));
}

describe('a part that says it is JSON', () => {
  const user = objectOf({ id: integer });

  test.each([
    [{ type: 'boolean' }, [true], ['true'], '/a: expected Boolean, got "true"'],
    [integer, [7], ['7'], '/a: expected an integer, got "7"'],
    [text, ['7'], [7], '/a: expected String, got 7'],
    [listOf(integer), [[1, 2]], [[1, '2']], '/a/1: expected an integer, got "2"'],
    [listOf(integer), [1, 2], [1, '2'], '/a/1: expected an integer, got "2"'],
    [listOf(integer), [1], ['1'], '/a/0: expected an integer, got "1"'],
    [integer, [1], [[1]], '/a: expected an integer, got [1]'],
    [user, [{ id: 1 }], ['{"id":1}'], expect.stringMatching(/^\/a: expected Object, got a JSON string/)],
  ])('keeps its types against %j', async (schema, good, bad, message) => {
    expect(await sending(taking(schema), good.map(json))).toEqual([]);
    expect(await sending(taking(schema), bad.map(json))).toEqual([message]);
  });

  test('keeps them under a key that the schema does not name, and under a style', async () => {
    const open = apiWith({ requestBody: content({ additionalProperties: integer }, 'multipart/form-data') });
    for (const api of [open, taking(integer, { style: 'form' })]) {
      expect(await sending(api, [json(7)])).toEqual([]);
      expect(await sending(api, [json('7')])).toEqual(['/a: expected an integer, got "7"']);
    }
  });

  test('is unlike a part of text', async () => {
    expect(await sending(taking({ type: 'boolean' }), ['true'])).toEqual([]);
  });

  test('gives way to a value that a test has put in its place', async () => {
    const encoded = new Response(formOf([json(7)]));
    const request = { headers: encoded.headers, body: new Uint8Array(await encoded.arrayBuffer()) };
    const data = await readResponse(exchange({ request }));
    data.request.body.a = 'x';
    expect(faults(data, taking(integer))).toEqual(['/request/body/a: expected an integer, got "x"']);
  });
});

describe("a part's media type", () => {
  const images = { contentType: 'image/png, image/gif' };
  const refusal = '/a: expected a part of type "image/png" or "image/gif", got one of type "text/html"';

  test('must be one that `encoding` lists', async () => {
    expect(await sending(taking(binary, images), [file('text/html')])).toEqual([refusal]);
    expect(await sending(taking(listOf(binary), images), [file('image/png'), file('text/html')], 'a[]')).toContain(
      refusal,
    );
    expect(await sending(taking(binary, { contentType: 'image/*' }), [file('text/plain')])).toEqual([
      '/a: expected a part of type "image/*", got one of type "text/plain"',
    ]);
  });

  test('is checked in a form that is in hand', () => {
    const schema = taking(binary, images).request('POST', '/a');
    expect(faults(formOf([file('text/html')]), schema)).toEqual([refusal]);
    expect(faults({ a: file('text/html') }, schema)).toEqual([refusal]);
    expect(faults(formOf([file('')]), schema)).toEqual([]);
  });

  test.each([
    [images, file('IMAGE/GIF')],
    [images, file('application/octet-stream')],
    [images, 'no type'],
    [{ contentType: 'image/*' }, file('image/webp')],
    [{ contentType: 'text/csv; charset=utf-8' }, file('text/csv')],
    [{ contentType: 'application/octet-stream' }, file('image/png')],
    [{ ...images, style: 'form' }, file('text/html')],
    [undefined, file('text/html')],
  ])('passes %j as %o', async (encoding, part) => {
    expect(await sending(taking(binary, encoding), [part])).toEqual([]);
  });

  test('may be the plain text that some clients write on every field', () => {
    const body =
      '--b\r\nContent-Disposition: form-data; name=a\r\nContent-Type: text/plain; charset=utf-8\r\n\r\n{}\r\n--b--';
    const request = { headers: { 'content-type': 'multipart/form-data; boundary=b' }, text: body };
    expect(faults(exchange({ request }), taking(objectOf({}), { contentType: 'application/json' }))).toEqual([]);
  });
});

describe('a file that fails its schema', () => {
  const small = { ...binary, maxLength: 3 };
  const upload = file('image/png', 'hunter2');

  test.each([
    [small, [upload], '/a: expected a string of at most 3 characters, got a file of 7 bytes'],
    [{ ...text, pattern: '^%PDF' }, [upload], '/a: expected a string matching /^%PDF/u, got a file of 7 bytes'],
    [{ const: 'x' }, [upload], '/a: expected "x", got a file of 7 bytes'],
    [{ ...text, minLength: 1 }, [file('', '')], '/a: expected a string of at least 1 character, got a file of 0 bytes'],
    [listOf(small), [file(''), upload], '/a/1: expected a string of at most 3 characters, got a file of 7 bytes'],
    [
      { ...listOf(small), maxItems: 1 },
      [file(''), 'b'],
      '/a: expected at most 1 item, got 2: [a file of 3 bytes, "b"]',
    ],
    [integer, [upload], '/a: expected an integer, got "(a file)"'],
    [small, ['hunter2'], '/a: expected a string of at most 3 characters, got "hunter2" (7 characters)'],
  ])('is said to be one against %j', async (schema, parts, message) => {
    expect(await sending(taking(schema), parts)).toEqual([message]);
  });

  test('is said to be one in a form that is in hand', () => {
    const schema = taking(small).request('POST', '/a');
    for (const form of [formOf([upload]), { a: new Uint8Array(7) }]) {
      expect(faults(form, schema)).toEqual(['/a: expected a string of at most 3 characters, got a file of 7 bytes']);
    }
  });
});

test('a part of JSON has its long integers judged by their digits', async () => {
  const part = new Blob(['{"id":9223372036854775808}'], { type: 'application/json' });
  expect(await sending(taking(objectOf({ id: { format: 'int64' } })), [part])).toEqual([
    '/a/id: expected an integer in "int64" format, got 9223372036854775808',
  ]);
});

test('a file is its bytes, with a byte-order mark too', async () => {
  const marked = file('text/plain', new Uint8Array([0xef, 0xbb, 0xbf, 0x80]));
  expect(await sending(taking({ ...binary, minLength: 4, pattern: '^\\xef\\xbb\\xbf\\x80$' }), [marked])).toEqual([]);
  expect(await sending(taking({ ...binary, maxLength: 3 }), [marked])).toHaveLength(1);
});
