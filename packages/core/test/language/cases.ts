import { inspect } from 'node:util';
import { conforms, ratify, rules, SchemaError } from '@ratify/core';
import { describe, expect, test } from 'vitest';

const brief = (value) => inspect(value, { breakLength: Infinity, compact: true, depth: 3 });

/** `accepts` lists values. Each row of `rejects` is a value, then the code and line of every mismatch. */
export function verdicts(cases) {
  for (const { title, schema, options, accepts = [], rejects = [] } of cases) {
    describe(title ?? String(schema), () => {
      for (const value of accepts) {
        test(`accepts ${brief(value)}`, () => {
          expect(ratify(value, schema, options).message).toBe('');
          expect(conforms(value, rules(schema), options)).toBe(true);
        });
      }
      for (const [value, ...lines] of rejects) {
        test(`rejects ${brief(value)}`, () => {
          const { mismatches, messages } = ratify(value, schema, options);
          expect(mismatches.map(({ code }, index) => `[${code}] ${messages[index]}`).join('\n')).toBe(lines.join('\n'));
          expect(conforms(value, rules(schema), options)).toBe(false);
        });
      }
    });
  }
}

/** Each row is a function that must throw a `SchemaError`, then the lines of its message. */
export function mistakes(rows, run = (act) => act()) {
  for (const [act, ...lines] of rows) {
    test(
      String(act)
        .replace(/\(0,\s*__vi\w+\.(\w+)\)|__vi\w+\./g, '$1')
        .replace(/\s+/g, ' '),
      () => {
        const error = thrownBy(() => run(act));
        expect(error.message).toBe(lines.join('\n'));
        expect(error).toBeInstanceOf(SchemaError);
      },
    );
  }
}

export function thrownBy(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
