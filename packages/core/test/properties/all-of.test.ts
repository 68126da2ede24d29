import { allOf, array, coerce, conforms, nullable, optional, record, sanitize, schema, tuple } from '@ratify/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../support/runs';

const key = fc.constantFrom('aB', 'a_b', 'c');
const keyOptions = fc.record({ ignoreKeyCase: fc.boolean(), indifferentAccess: fc.boolean() }, { requiredKeys: [] });

const { member, value } = fc.letrec((tie) => {
  const shape = fc.dictionary(
    key,
    fc.oneof(
      tie('member'),
      tie('member').map((each) => optional(each)),
    ),
    { maxKeys: 2 },
  );
  const entries = fc.dictionary(key, tie('value'), { maxKeys: 2 });
  return {
    member: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom({}, coerce.integer()),
      shape,
      fc.tuple(shape, keyOptions).map(([each, options]) => schema(each, options)),
      fc.tuple(tie('member'), keyOptions).map(([each, options]) => schema(each, options)),
      tie('member').chain((each) =>
        fc.constantFrom(
          array(each),
          record(each),
          nullable(each),
          tuple([optional(each)]),
          tuple([each], { rest: each }),
        ),
      ),
      fc.tuple(tie('member'), tie('member')),
    ),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom({}, {}, '1', null),
      entries,
      entries,
      entries.map((each) => new Map(Object.entries(each))),
      fc.array(tie('value'), { maxLength: 2 }),
    ),
  };
});

test('where other keys are allowed, pooling changes no verdict, whatever options the members have', () => {
  const verdicts = { true: 0, false: 0 };
  const members = fc.array(member, { minLength: 2, maxLength: 3 });
  fc.assert(
    fc.property(members, fc.array(value, { minLength: 20, maxLength: 20 }), keyOptions, (all, values, given) => {
      const options = { ...given, extraKeys: 'allow' };
      const pooled = allOf(...all);
      // Members that all ignore case are one object, in which two spellings of a key are ambiguous.
      const source = `${pooled} ignoreKeyCase: ${given.ignoreKeyCase}`;
      const mayBeAmbiguous = ['aB', 'a_b', 'ignoreKeyCase: true'].every((text) => source.includes(text));
      for (const each of values) {
        const verdict = all.every((one) => conforms(each, one, options));
        if (verdict && mayBeAmbiguous && !conforms(each, pooled, options)) continue;
        expect(conforms(each, pooled, options)).toBe(verdict);
        if (verdict) sanitize(each, pooled, options);
        verdicts[verdict]++;
      }
    }),
    runs(600),
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(200);
});
