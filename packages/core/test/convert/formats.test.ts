import { conforms, string } from '@ratify/core';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../src/values/formats';
import { FORMAT_PATTERNS } from '../../src/values/formats/patterns';

const label = 'a'.repeat(63);

/** For each format, what it accepts and what it refuses. */
const CASES = {
  email: [
    [
      'ada@example.com',
      "o'neil+tag@mail.example.org",
      'root@localhost',
      '"a b@c"@example.com',
      'a@[10.0.0.1]',
      'a@[IPv6:::2]',
      `${label}a@example.com`,
    ],
    [
      'ada',
      'ada@',
      'a@b@c.com',
      '.a@b.com',
      'a..b@c.com',
      'a@b..com',
      'a@-b.com',
      'é@example.com',
      'Ada <a@b.com>',
      'a@[::1]',
      `${label}aa@example.com`,
      `a@${label}.${label}.${label}.${label}`,
    ],
  ],
  uri: [
    [
      'https://example.com/a%20b?c=d#e',
      'urn:isbn:0451450523',
      'mailto:a@b.com',
      'file:///etc/hosts',
      'x://[::1]:80',
      'x://[v1.a]',
    ],
    [
      '/relative',
      '//example.com',
      'https://example.com/%zz',
      'https://example.com/é',
      'https://a/?b[]=1',
      'https://a:b/',
      'x:a#b#c',
    ],
  ],
  url: [
    [
      'https://example.com',
      'http://localhost:3000/a?page[size]=2#top',
      'postgres://u:p@db_1:5432/app',
      'https://münchen.de/é',
      'http://[::1]:65535/',
      'http://10.0.0.1',
      'https://example.com./',
    ],
    [
      'example.com',
      'localhost:3000',
      'mailto:a@b.com',
      'https://',
      'https:///a',
      'https:/a.com',
      'https://a b.com',
      'https://a.com/b c',
      'https://a..com',
      'http://a:65536',
      'http://999.1.1.1',
      'http://[1]/',
      'https://a.com\\b',
      'https://a.com/<b>',
    ],
  ],
  uuid: [
    ['123e4567-e89b-12d3-a456-426614174000', 'FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF'],
    [
      '123e4567e89b12d3a456426614174000',
      '{123e4567-e89b-12d3-a456-426614174000}',
      '123e4567-e89b-12d3-a456-42661417400g',
    ],
  ],
  date: [
    ['2024-02-29', '2000-02-29', '0000-01-01', '9999-12-31'],
    [
      '2023-02-29',
      '1900-02-29',
      '2024-02-30',
      '2024-04-31',
      '2024-13-01',
      '2024-00-01',
      '2024-01-00',
      '2024-1-1',
      '٢٠٢٤-01-01',
    ],
  ],
  time: [
    ['00:00:00Z', '23:59:59.123456+14:00', '23:59:60z', '00:59:60+01:00', '18:29:60-05:30'],
    [
      '12:00:00',
      '12:00Z',
      '24:00:00Z',
      '12:60:00Z',
      '12:00:60Z',
      '23:59:60+01:00',
      '12:00:00.Z',
      '12:00:00+0100',
      '12:00:00+24:00',
    ],
  ],
  'date-time': [
    ['2024-02-29T12:00:00Z', '2024-02-29t12:00:00.5-08:00', '2016-12-31T23:59:60Z'],
    ['2024-02-29', '2024-02-29T12:00:00', '2024-02-29 12:00:00Z', '2024-02-30T12:00:00Z'],
  ],
  hostname: [
    ['example.com', 'localhost', '3com.com', 'xn--mnchen-3ya.de', `${label}.${label}.${label}.${label.slice(2)}`],
    [
      'a_b.com',
      '-a.com',
      'a-.com',
      'a..com',
      'a.com.',
      'münchen.de',
      `${label}a.com`,
      `${label}.${label}.${label}.${label.slice(1)}`,
    ],
  ],
  ip: [
    ['10.0.0.1', '::1'],
    ['10.0.0', 'example.com'],
  ],
  ipv4: [
    ['0.0.0.0', '255.255.255.255'],
    ['256.0.0.1', '01.2.3.4', '1.2.3', '1.2.3.4.5', '::1'],
  ],
  ipv6: [
    ['::', '1::', 'a:B:c:D:e:F:0:1', '1:2:3:4:5:6:7::', '::2:3:4:5:6:7:8', '::ffff:1.2.3.4', '1:2:3:4:5:6:1.2.3.4'],
    [
      ':',
      ':::',
      '1::2::3',
      '1:2:3:4:5:6:7',
      '1:2:3:4::5:6:7:8',
      '1:2:3:4:5:6::1.2.3.4',
      '12345::',
      'fe80::1%eth0',
      '1.2.3.4',
    ],
  ],
  phone: [
    ['+14155552671', '(415) 555-2671', '+44 (0)20 7946 0958', '01.23.45.67.89', '555-2671'],
    [
      '555-267',
      '+1234567890123456',
      '555--2671',
      '(415 555-2671',
      '415) 555-2671',
      '1+4155552671',
      '555-2671 x2',
      '-------',
    ],
  ],
  'hex-color': [
    ['#fff', '#FFFA', '#00ff7F', '#00ff7f80'],
    ['fff', '#ff', '#fffff', '#fffffff', '#ggg'],
  ],
  alpha: [['aZ'], ['a1', 'a b', 'é', '\u212a']],
  alphanumeric: [['aZ09'], ['a_1', 'a-1', 'é']],
  digits: [
    ['0', '007'],
    ['-1', '1.5', '1e3', '٣'],
  ],
  json: [
    ['{"a":[1]}', 'null', ' 1\n'],
    ['{a:1}', "'a'", '[1,]', 'undefined', '', ' '],
  ],
  regex: [
    ['^a+$', '\\p{L}', '(?<a>x)(?<\\u{62}>y)', '[(?i:]', '\\(?i:', '(?<=a)(?<=a)b', ''],
    ['(', 'a{2,1}', '\\a', '(?i:a)', '(?-i:a)', '(?<a>x)|(?<a>y)', '(?<a>x)|(?<\\u0061>y)', 'a'.repeat(10_001)],
  ],
};

test('every format has cases', () => {
  expect(Object.keys(CASES)).toEqual(Object.keys(FORMATS));
});

describe.each(Object.entries(CASES))('%s', (format, [accepted, refused]) => {
  const accepts = (text) => conforms(text, string({ format }));

  test('accepts and refuses', () => {
    expect(accepted.filter((text) => !accepts(text))).toEqual([]);
    expect(refused.filter(accepts)).toEqual([]);
  });

  // Quadratic time on any of these would take hours.
  test('refuses megabytes of near misses', () => {
    const starts = ['', 'x://', 'x://a/', '12:00:00.'];
    const units = ['a', '1', 'a.', '1:', 'a@', '%41', '(', '😀'];
    for (const start of starts) {
      for (const unit of units) expect(accepts(`${start}${unit.repeat(2e6 / unit.length)}\0`)).toBe(false);
    }
  });
});

test.each(Object.keys(CASES).filter((format) => format !== 'json' && format !== 'regex'))(
  '%s reads the whole text',
  (format) => {
    const padded = CASES[format][0].flatMap((text) => [
      `${text}\n`,
      `\n${text}`,
      ` ${text}`,
      `${text} `,
      `${text}\n${text}`,
    ]);
    expect(['', ...padded].filter(FORMATS[format])).toEqual([]);
  },
);

test('long text that is valid does not overflow the stack', () => {
  const long = 'a%20/'.repeat(4e6);
  expect(FORMATS.uri(`https://example.com/${long}`)).toBe(true);
  expect(FORMATS.url(`https://example.com/😀${long}`)).toBe(true);
  expect(FORMATS.time(`12:00:00.${'1'.repeat(2e7)}Z`)).toBe(true);
  expect(FORMATS.json('['.repeat(1e5) + ']'.repeat(1e5))).toBe(true);
});

test.each(Object.entries(FORMAT_PATTERNS))('the pattern for %s means the same to JSON Schema', (format, pattern) => {
  const texts = [...CASES[format].flat(), 'https://😀.com/😀'];
  const unicode = new RegExp(pattern.source, 'u');
  expect(texts.map((text) => unicode.test(text))).toEqual(texts.map(FORMATS[format]));
});
