import { runInNewContext } from 'node:vm';
import { coerce, conforms, sanitize } from '@ratify/core';
import { afterEach, describe, expect, test, vi } from 'vitest';

const NEVER = ['', ' ', '\n', null, undefined, [], ['1'], {}, 1n, Number.NaN, Infinity, new Date(Number.NaN)];

/** For each coercion, pairs of input and output, and the inputs that it refuses. */
const CASES = {
  integer: [
    [
      ['12', 12],
      ['-3', -3],
      ['+3', 3],
      ['007', 7],
      ['-0', 0],
      ['9007199254740991', 2 ** 53 - 1],
      [12, 12],
    ],
    [
      '0x1A',
      '0b1',
      '1.0',
      '1e3',
      '1_000',
      '1,000',
      ' 1',
      '1\n',
      '1px',
      '٣',
      '9007199254740993',
      '-9007199254740993',
      1.5,
      true,
    ],
  ],
  number: [
    [
      ['1.5', 1.5],
      ['-.5', -0.5],
      ['1e3', 1000],
      ['2.5E-3', 0.0025],
      ['1e300', 1e300],
      ['0.0e9', 0],
      [1.5, 1.5],
    ],
    [
      '0x1A',
      'NaN',
      'Infinity',
      '1e999',
      '1e-999',
      '1.',
      '.',
      '-',
      '1,5',
      '1.5 ',
      '9007199254740993',
      '9007199254740993.0',
      true,
    ],
  ],
  boolean: [
    [
      ['true', true],
      ['false', false],
      [true, true],
      [false, false],
    ],
    ['TRUE', 'yes', '1', '0', 1, 0, ' true'],
  ],
  date: [
    [
      ['2024-02-29', new Date(Date.UTC(2024, 1, 29))],
      ['2024-02-29T12:00:00+02:00', new Date(Date.UTC(2024, 1, 29, 10))],
      ['1970-01-01t00:00:00.5z', new Date(500)],
      ['1970-01-01T00:00:00.123999999Z', new Date(123)],
      ['0001-01-01', new Date(-62_135_596_800_000)],
      [new Date(5), new Date(5)],
    ],
    [
      '2024-02-30',
      '2023-02-29T00:00:00Z',
      '2024-02-29T12:00:00',
      '2016-12-31T23:59:60Z',
      '02/03/2024',
      'March 7',
      '2024',
      '0x1A',
      0,
    ],
  ],
  epochSeconds: [
    [
      ['86400', new Date(86_400_000)],
      [-1, new Date(-1000)],
      ['1.001', new Date(1001)],
      [new Date(5), new Date(5)],
    ],
    ['0x1A', '2024-02-29', '9e12', 9e12, true],
  ],
  url: [
    [
      ['https://example.com/a?b=1', new URL('https://example.com/a?b=1')],
      [new URL('mailto:a@b.com'), new URL('mailto:a@b.com')],
    ],
    ['example.com', 'localhost:3000', '/a', ' https://example.com', 'https://exa\nmple.com', 'https://a.0x1A', '0x1A'],
  ],
  regexp: [
    [
      ['^a+$', /^a+$/],
      ['/a/i', /\/a\/i/],
      [/a/i, /a/i],
    ],
    ['(', '(?i:a)', 1],
  ],
};

afterEach(() => vi.unstubAllEnvs());

describe.each(Object.entries(CASES))('coerce.%s()', (name, [converted, refused]) => {
  test.each(['UTC', 'Pacific/Kiritimati', 'America/St_Johns'])('converts in %s', (zone) => {
    vi.stubEnv('TZ', zone);
    expect(converted.map(([input]) => sanitize(input, coerce[name]()))).toEqual(converted.map(([, output]) => output));
  });

  test('refuses the rest', () => {
    expect([...refused, ...NEVER].filter((value) => conforms(value, coerce[name]()))).toEqual([]);
    expect(conforms(`${'1'.repeat(5e6)}(`, coerce[name]())).toBe(false);
  });
});

test('a Date or RegExp from another realm is already converted', () => {
  expect(sanitize(runInNewContext('new Date(5)'), coerce.date()).getTime()).toBe(5);
  expect(sanitize(runInNewContext('/a/'), coerce.regexp()).source).toBe('a');
});

test('bounds see the converted value', () => {
  const page = coerce.integer({ min: 2, max: 10 });
  expect(['1', '2', '10', '11', 3].map((value) => conforms(value, page))).toEqual([false, true, true, false, true]);
});
