import { deepStrictEqual } from 'node:assert';
import { conforms, not, toJsonSchema } from '@ratify/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileWithAjv } from '../support/ajv';
import { allCases, jsonCases } from '../support/cases';
import { isContainer, nearMisses, pathsIn, valueAt } from '../support/edits';
import { runs } from '../support/runs';

const isJson = (root) =>
  pathsIn(root)
    .map((path) => valueAt(root, path))
    .every(
      (value) =>
        isContainer(value) || value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value),
    );

describe.each(['draft-2020-12', 'draft-07'])('%s', (target) => {
  test('Ajv on the export agrees with conforms', () => {
    const verdicts = { true: 0, false: 0 };
    fc.assert(
      fc.property(nearMisses(jsonCases), ({ schema, values }) => {
        const document = toJsonSchema(schema, { target });
        deepStrictEqual(JSON.parse(JSON.stringify(document)), document);
        const validate = compileWithAjv(document);
        for (const value of values) {
          const verdict = conforms(value, schema);
          expect(validate(value), `${JSON.stringify(value)} against ${JSON.stringify(document)}`).toBe(verdict);
          verdicts[verdict]++;
        }
      }),
      runs(250),
    );
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
  });

  test("with unrepresentable: 'any', the export still accepts the JSON that conforms", () => {
    let accepted = 0;
    fc.assert(
      fc.property(nearMisses(allCases), ({ schema, values }) => {
        const document = toJsonSchema(schema, { target, unrepresentable: 'any' });
        const validate = compileWithAjv(document);
        for (const value of values.filter((value) => isJson(value) && conforms(value, schema))) {
          expect(validate(value), `${JSON.stringify(value)} against ${JSON.stringify(document)}`).toBe(true);
          accepted++;
        }
      }),
      runs(100),
    );
    expect(accepted).toBeGreaterThan(100);
  });
});

test('an exported pattern never accepts a string that its regexp refuses', () => {
  const atoms = ['a', '.', '\\S', '\\w', '[^a]', '[a😀]', '😀', '[\\0-\\uffff]', '\\p{L}', '\\B', '^', '$', '\\1'];
  const piece = fc
    .tuple(fc.constantFrom(...atoms), fc.constantFrom('', '', '*', '+', '?', '{2}', '+?'))
    .map((parts) => parts.join(''));
  const sequence = (unit) => fc.array(unit, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
  const group = fc.tuple(
    fc.constantFrom('(', '(?=', '(?!', '(?<!', '(a|'),
    sequence(piece),
    fc.constantFrom(')', ')', '){2}', ')+'),
  );
  const source = fc
    .tuple(
      fc.constantFrom('', '^'),
      sequence(
        fc.oneof(
          piece,
          piece,
          group.map((parts) => parts.join('')),
        ),
      ),
      fc.constantFrom('', '$'),
    )
    .map((parts) => parts.join(''));
  const characters = ['', 'a', '😀', ' '];
  const strings = new Set(characters.flatMap((a) => characters.flatMap((b) => characters.map((c) => a + b + c))));
  const attempt = (make) => {
    try {
      return make();
    } catch (error) {
      if (error.name === 'SyntaxError' || error.name === 'SchemaError') return undefined;
      throw error;
    }
  };

  let exported = 0;
  fc.assert(
    fc.property(source, (text) => {
      const regexp = attempt(() => new RegExp(text));
      const pattern = regexp && attempt(() => toJsonSchema(regexp).pattern);
      if (!pattern) return;
      exported++;
      const unicode = new RegExp(pattern, 'u');
      expect([...strings].filter((string) => unicode.test(string) && !regexp.test(string))).toEqual([]);
      if (!attempt(() => toJsonSchema(not(regexp)))) return;
      expect([...strings].filter((string) => !unicode.test(string) && regexp.test(string))).toEqual([]);
    }),
    runs(3000),
  );
  expect(exported).toBeGreaterThan(200);
});
