import { assertConforms, conforms, not, ratify } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../core/test/support/runs';
import { ref } from '../documents';
import { accepting, documentOf, recorded } from './recorded';

// No two keys look alike and no scalar has two limits, as there a message has one line for two faults.
const key = fc.constantFrom('alpha', 'mike', 'quux');
const scalar = fc.constantFrom(null, true, 0, 7, 1.5, '', 'red', 'blue', 'string');
const value = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
})).value;

const leaves = [
  { type: 'string' },
  { type: 'integer' },
  { type: ['boolean', 'null'] },
  { enum: ['red', 7] },
  { const: 'blue' },
  { type: 'string', minLength: 4 },
  { minimum: 1 },
];

const { schema, object } = fc.letrec((tie) => {
  const inner = fc.oneof(tie('schema'), fc.constant(ref('Shared')));
  const members = fc.array(inner, { minLength: 2, maxLength: 3 });
  return {
    object: fc.record(
      {
        type: fc.constant('object'),
        properties: fc.dictionary(key, inner, { minKeys: 1, noNullPrototype: true }),
        required: fc.uniqueArray(key),
        additionalProperties: fc.oneof(fc.constant(false), inner),
      },
      { requiredKeys: ['type', 'properties'], noNullPrototype: true },
    ),
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      tie('object'),
      tie('object'),
      inner.map((items) => ({ type: 'array', items })),
      members.map((anyOf) => ({ anyOf })),
      members.map((oneOf) => ({ oneOf })),
      fc.tuple(tie('object'), tie('object')).map((allOf) => ({ allOf })),
      inner.map((not) => ({ not })),
    ),
  };
});

const cases = fc.record({ root: schema, Shared: object, values: fc.array(value, { minLength: 1, maxLength: 4 }) });

function open({ root, Shared, values }) {
  const document = documentOf({ type: 'array', items: root }, { Shared }, '3.1.0');
  const schemaWith = (entries) => accepting(document, entries).response('GET', '/a', 200);
  const [drift] = recorded(() => assertConforms(values, schemaWith([])));
  return { document, schemaWith, items: drift.new };
}

test('with a file, the mismatches are those without it, less the accepted ones', () => {
  let excused = 0;
  const property = fc.property(cases, fc.infiniteStream(fc.boolean()), (given, coins) => {
    const { document, schemaWith, items } = open(given);
    const { values } = given;
    const all = ratify(values, openApi(document).response('GET', '/a', 200)).messages;
    const linesWith = (entries) => ratify(values, schemaWith(entries)).messages;
    expect(linesWith(items.map(({ entry }) => entry))).toEqual([]);

    // A scalar shows its next fault once its first is accepted. So a line may be new, but only at such a path.
    const pathOf = (line) => line.slice(0, line.indexOf(': '));
    const chosen = items.filter(() => coins.next().value).map(({ entry }) => entry);
    const removed = chosen
      .map((entry) => linesWith([entry]))
      .flatMap((rest) => all.filter((line) => !rest.includes(line)));
    const left = linesWith(chosen);
    expect(left.filter((line) => all.includes(line))).toEqual(
      all.filter((line) => !removed.includes(line) || left.includes(line)),
    );
    expect(left.filter((line) => !all.includes(line) && !removed.map(pathOf).includes(pathOf(line)))).toEqual([]);
    expect(left.length === 0).toBe(chosen.length === items.length);
    expect(conforms(values, schemaWith(chosen))).toBe(left.length === 0);
    excused += removed.length;
  });
  fc.assert(property, runs(150));
  expect(excused).toBeGreaterThan(100);
});

test('an entry excuses only mismatches of the key and the type that it names', () => {
  const typeOf = (found) => (found === null ? 'null' : Array.isArray(found) ? 'array' : typeof found);
  const property = fc.property(cases, (given) => {
    const { schemaWith, items } = open(given);
    const all = ratify(given.values, schemaWith([]));
    for (const { entry } of items) {
      const left = ratify(given.values, schemaWith([entry])).messages;
      const name = /\/properties\/(\w+)$/.exec(entry.at)?.[1];
      for (const { path, actual, code } of all.mismatches.filter((_, index) => !left.includes(all.messages[index]))) {
        if (code.endsWith('-key')) expect(entry.found).toBe(path.at(-1));
        else if (name && entry.rule !== 'discriminator') expect(path.at(-1)).toBe(name);
        if (entry.rule === 'type') expect(entry.found).toBe(typeOf(actual));
      }
    }
  });
  fc.assert(property, runs(150));
});

test('no entry changes what a union or a not makes of a value', () => {
  const property = fc.property(cases, value, (given, other) => {
    const { schemaWith, items } = open(given);
    const [plain, lenient] = [schemaWith([]), schemaWith(items.map(({ entry }) => entry))];
    for (const list of [given.values, [other]]) {
      expect(conforms(list, not(lenient))).toBe(!conforms(list, plain));
      // Had another member been met or blamed, there would be faults at other paths.
      const paths = ratify(list, plain).mismatches.map(({ pointer }) => pointer);
      expect(paths).toEqual(expect.arrayContaining(ratify(list, lenient).mismatches.map(({ pointer }) => pointer)));
    }
  });
  fc.assert(property, runs(200));
});
