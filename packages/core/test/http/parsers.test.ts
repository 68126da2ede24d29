import { gzipSync } from 'node:zlib';
import { anything, LimitError, ratify } from '@ratify/core';
import { httpResponse, readResponse } from '@ratify/core/http';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { parseMediaType } from '../../src/http/decode/media-type';
import { runs } from '../support/runs';

const encode = (text) => new TextEncoder().encode(text);
const sent = (type, body) => ({
  status: 200,
  headers: { 'content-type': type },
  body: typeof body === 'string' ? encode(body) : body,
});
const decoded = async (type, body) => (await readResponse(sent(type, body))).body;
const anyBody = httpResponse({ body: () => true });
const faults = (type, body) => ratify(sent(type, body), anyBody).messages;

const json = fc.jsonValue().map((value) => JSON.parse(JSON.stringify(value)));
const text = fc.string({ unit: 'grapheme' }).filter((each) => !each.startsWith('\ufeff'));
const line = text.filter((each) => !/[\r\n\0]/.test(each));
const madeOf = (...pieces) =>
  fc.string({ unit: fc.oneof(fc.constantFrom(...pieces), fc.string({ maxLength: 2 })), minLength: 1 });

describe('a media type', () => {
  test('gives back its parameters, however they are quoted and spelt', () => {
    const parameters = fc.uniqueArray(fc.tuple(fc.stringMatching(/^[a-z]{1,5}$/), fc.string()), {
      selector: ([name]) => name,
    });
    fc.assert(
      fc.property(parameters, (pairs) => {
        const written = pairs.map(([name, value]) => `; ${name.toUpperCase()}="${value.replace(/["\\]/g, '\\$&')}"`);
        expect(parseMediaType(` Text/HTML ${written.join('')}`)).toEqual({
          essence: 'text/html',
          parameters: new Map(pairs),
        });
      }),
      runs(200),
    );
  });

  test('that is malformed leaves a body to check all the same', () => {
    fc.assert(
      fc.property(madeOf(';', '=', '"', '\\', 'charset'), (junk) => {
        expect(faults(`text/plain;charset=utf-8;${junk}`, 'a')).toEqual([]);
      }),
      runs(200),
    );
  });
});

describe('a sequence of JSON', () => {
  test('gives back its values', () =>
    fc.assert(
      fc.asyncProperty(fc.array(json, { minLength: 1 }), fc.constantFrom('\n', '\r\n', '\n\n'), async (values, end) => {
        const lines = values.map((value) => JSON.stringify(value));
        expect(await decoded('application/jsonl', lines.join(end))).toEqual(values);
        expect(await decoded('application/geo+json-seq', lines.map((each) => `\x1e${each}${end}`).join(''))).toEqual(
          values,
        );
      }),
      runs(100),
    ));

  test('names the item that is malformed', () => {
    fc.assert(
      fc.property(fc.array(json), fc.array(json), (before, after) => {
        const lines = [
          ...before.map((value) => JSON.stringify(value)),
          '{oops',
          ...after.map((value) => JSON.stringify(value)),
        ];
        expect(faults('application/x-ndjson', lines.join('\n'))).toEqual([
          `/body: expected well-formed JSON in item ${before.length}, got "{oops"`,
        ]);
      }),
      runs(100),
    );
  });

  test('under json-seq starts with a separator', () => {
    expect(faults('application/json-seq', '1\n')).toEqual([
      '/body: expected well-formed JSON after a record separator, got "1\\n"',
    ]);
  });
});

describe('an event stream', () => {
  test('gives back its events, with any line ending', () => {
    const event = fc.record(
      {
        data: fc.array(line, { minLength: 1 }).map((lines) => lines.join('\n')),
        event: line,
        id: line,
        retry: fc.nat(),
      },
      { requiredKeys: ['data'] },
    );
    const write = (fields) =>
      Object.entries(fields).flatMap(([name, value]) =>
        String(value)
          .split('\n')
          .map((part) => `${name}: ${part}`),
      );
    return fc.assert(
      fc.asyncProperty(fc.array(event), fc.constantFrom('\n', '\r', '\r\n'), async (events, end) => {
        const lines = [': hello', ...events.flatMap((each) => [...write(each), ''])];
        expect(await decoded('text/event-stream', lines.join(end) + end)).toEqual(events);
      }),
      runs(100),
    );
  });

  test('drops what a browser drops', async () => {
    const stream = 'event: no data\n\ndata\nretry: soon\nid: \0\nother: 1\n\ndata: unfinished\n';
    expect(await decoded('text/event-stream', stream)).toEqual([{ data: '' }]);
  });

  test.each([
    ['Service down', 'events, got "Service down"'],
    [': ping\n\n{"error":"x"}\n\n', 'events, got ": ping\\n\\n{\\"error\\":\\"x\\"}\\n\\n"'],
    ['data: 1', 'events, each with a blank line after it, got "data: 1"'],
    ['event: a\ndata: 1\n', 'events, each with a blank line after it, got "event: a\\ndata: 1\\n"'],
  ])('that gives no event is malformed if it holds %j', (stream, words) => {
    expect(faults('text/event-stream', stream)).toEqual([`/body: expected well-formed ${words}`]);
  });

  test.each([': ping\n\n', ':', '\n', 'retry: 500\n\n', 'event: ping\nid: 1\n\n'])(
    'that is only kept alive by %j has no events',
    async (stream) => expect(await decoded('text/event-stream', stream)).toEqual([]),
  );
});

describe('a form', () => {
  const asFields = (pairs) => Object.fromEntries(pairs);
  const fields = (value) =>
    fc.uniqueArray(fc.tuple(fc.oneof(fc.string({ minLength: 1 }), fc.constant('__proto__')), value), {
      selector: ([name]) => name,
      minLength: 1,
    });

  test('that is urlencoded gives back its fields', () =>
    fc.assert(
      fc.asyncProperty(fields(text), async (pairs) => {
        expect(await decoded('application/x-www-form-urlencoded', String(new URLSearchParams(pairs)))).toEqual(
          asFields(pairs),
        );
      }),
      runs(100),
    ));

  async function multipart(pairs) {
    const form = new FormData();
    for (const [name, value] of pairs) form.append(name, value instanceof Uint8Array ? new File([value], 'f') : value);
    const response = new Response(form);
    return [response.headers.get('content-type'), new Uint8Array(await response.arrayBuffer())];
  }

  test("gives back the fields and files that the platform's encoder was given", () =>
    fc.assert(
      fc.asyncProperty(fields(fc.oneof(line, fc.uint8Array())), async (pairs) => {
        fc.pre(pairs.every(([name]) => !/%(?:0A|0D|22)/.test(name)));
        expect(await decoded(...(await multipart(pairs)))).toEqual(asFields(pairs));
      }),
      runs(100),
    ));

  test('that is cut short is malformed', async () => {
    const [type, bytes] = await multipart([
      ['a', 'b'],
      ['c', new Uint8Array([13, 10, 45, 45])],
    ]);
    const end = new TextDecoder('latin1').decode(bytes).lastIndexOf('--') + 2;
    for (let length = 1; length < end; length++) {
      expect(faults(type, bytes.subarray(0, length))).toEqual([
        expect.stringMatching(/^\/body: expected well-formed multipart/),
      ]);
    }
  });

  test('has its JSON parts parsed, and a list for a name that repeats', async () => {
    const pairs = [
      ['meta', new Blob(['{"a":1}'], { type: 'application/json' })],
      ['tag', 'a'],
      ['tag', 'b'],
    ];
    expect(await decoded(...(await multipart(pairs)))).toEqual({ meta: { a: 1 }, tag: ['a', 'b'] });
  });

  test('may have a preamble, padding and an epilogue', async () => {
    const body = 'hello\r\n--b \r\ncontent-disposition: form-data; name=a\r\n\r\n1\r\n--b--\r\nbye';
    expect(await decoded('multipart/form-data; boundary="b"', body)).toEqual({ a: '1' });
  });
});

test.for([
  ['application/json', madeOf('{', '}', '[', '"', ',', '1')],
  ['application/x-ndjson', madeOf('\n', '{}', '[', '"', '\r')],
  ['application/json-seq', madeOf('\x1e', '\n', '{}', '[')],
  ['text/event-stream', madeOf('data', ':', '\n', '\r', 'retry', '__proto__')],
  ['application/x-www-form-urlencoded', madeOf('%', '&', '=', '%e9', '__proto__')],
  [
    'multipart/form-data; boundary=b',
    madeOf('--b', '\r\n', '--', 'Content-Disposition: form-data; name="a"', '\r\nContent-Type: application/json'),
  ],
])('junk sent as %s is a value or one mismatch, and the same once it is plain data', ([type, junk]) =>
  fc.assert(
    fc.asyncProperty(fc.oneof(junk, fc.uint8Array({ minLength: 1 })), async (body) => {
      const found = faults(type, body).filter((fault) => !fault.endsWith('no body'));
      expect(found.length).toBeLessThan(2);
      for (const fault of found) expect(fault).toMatch(/^\/body: expected well-formed .*$/);
      expect(ratify(await readResponse(sent(type, body)), anyBody).messages).toEqual(faults(type, body));
    }),
    runs(200),
  ),
);

describe('text', () => {
  const cases = [
    ['text/plain; charset=ISO-8859-1', Buffer.from('Zoë', 'latin1')],
    ['text/plain; charset=utf-16le', Buffer.from('Zoë', 'utf16le')],
    ['text/plain; charset=utf-16', Buffer.from('\ufeffZoë', 'utf16le')],
    ['text/plain', Buffer.from('\ufeffZoë')],
    ['text/plain; charset=', Buffer.from('Zoë')],
  ];

  test.for(cases)('follows its charset, and loses its byte-order mark: %s', async ([type, bytes]) => {
    expect(await decoded(type, bytes)).toBe('Zoë');
  });

  test.for(cases)('is the same with no TextDecoder, as under jsdom: %s', async ([type, bytes], { onTestFinished }) => {
    vi.stubGlobal('TextDecoder', undefined);
    onTestFinished(() => void vi.unstubAllGlobals());
    expect(await decoded(type, bytes)).toBe('Zoë');
  });
});

describe('a charset', () => {
  const NOT_VALID = ['/body: expected well-formed JSON, with bytes that are valid in its charset, got "\\"\ufffd\\""'];

  test.for(['application/json', 'application/x-ndjson'])('must hold each byte of %s', async (type) => {
    const lone = Uint8Array.of(0x22, 0xc3, 0x22);
    expect(faults(type, lone)).toEqual(NOT_VALID);
    expect(ratify(await readResponse(sent(type, lone)), anyBody).messages).toEqual(NOT_VALID);
    expect(faults(`${type}; charset=iso-8859-1`, lone)).toEqual([]);
    expect(faults(type, Buffer.from('"\ufffd"'))).toEqual([]);
  });

  test.for(['text/plain', 'application/json'])('must be known, for %s', async (type) => {
    const data = sent(`${type}; charset=no-such`, '"a"');
    for (const response of [data, await readResponse(data)]) {
      expect(ratify(response, anyBody).messages).toEqual([
        '/body: expected well-formed text, in a charset that is known, got "\\"a\\""',
      ]);
    }
  });

  test('of windows-1252 has its own characters, on each version of Node', async () => {
    expect(await decoded('text/plain; charset=windows-1252', Uint8Array.of(0x80, 0x93, 0xe9))).toBe('€“é');
  });

  test('does not count for an event stream', async () => {
    expect(await decoded('text/event-stream; charset=iso-8859-1', Buffer.from('data: Zoë\n\n'))).toEqual([
      { data: 'Zoë' },
    ]);
  });
});

describe('a body that no client has decompressed', () => {
  const compressed = (bytes) =>
    new Response(bytes, { headers: { 'content-type': 'text/plain', 'content-encoding': 'gzip' } });

  test('must be what its header says', async () => {
    await expect(readResponse(compressed('plain'))).rejects.toThrow(
      'readResponse(): the body is not the gzip that its Content-Encoding says.',
    );
  });

  test('is held to the size limit', async () => {
    const megabyte = gzipSync(Buffer.alloc(1e6));
    await expect(readResponse(compressed(Buffer.concat(Array(251).fill(megabyte))))).rejects.toThrow(LimitError);
  });
});

test('a body that anything will do for is not decoded', () => {
  expect(ratify(sent('application/json', '{'), httpResponse({ body: anything })).valid).toBe(true);
});
