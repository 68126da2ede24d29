import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unrollPattern } from '../../src/check/codegen/unroll-pattern';

const unrolled = (regexp) => {
  const code = unrollPattern(regexp, 'v');
  return code && new Function('v', `return ${code}`);
};

test.each([/^INV-\d{4}$/, /^[A-Z]{2}\.[0-9a-f_]$/, /^\/api\//, /^$/])('%s is unrolled', (regexp) => {
  expect(unrolled(regexp)).toBeTypeOf('function');
});

test.each([/a$/, /^a+$/, /^a|b$/, /^a$/i, /^a$/m, /^.$/, /^[^a]$/, /^a{1,2}$/, /^a{2}?$/, /^\w$/, /^(a)$/, /^a\$/])(
  '%s is left to the regexp engine',
  (regexp) => {
    expect(unrolled(regexp)).toBeUndefined();
  },
);

test('unrolled code agrees with the regexp', () => {
  const piece = fc.constantFrom(
    ...String.raw`a b 0 - _ / \. \d \- [a-c] [0-9A-F] [ab] [_-a] [a-] {2} {0} {1,2} ? * | . $ \b`.split(' '),
  );
  const text = fc.string({ unit: fc.constantFrom(...'abc09AFG-_./:`\n٣'), maxLength: 4 });
  let passes = 0;
  const agree = (pieces, end, texts) => {
    let regexp: RegExp;
    try {
      regexp = new RegExp(`^${pieces.join('')}${end}`);
    } catch {
      return;
    }
    const check = unrolled(regexp);
    for (const each of check ? texts : []) {
      expect(check(each), `${regexp} on ${JSON.stringify(each)}`).toBe(regexp.test(each));
      if (check(each)) passes++;
    }
  };
  const inputs = [
    fc.array(piece, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '$'),
    fc.array(text, { minLength: 40 }),
  ];
  fc.assert(fc.property(...inputs, agree), { seed: 7, numRuns: 1500 });
  expect(passes).toBeGreaterThan(200);
});
