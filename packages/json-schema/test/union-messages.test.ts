import { jsonSchema, openApi } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { component, linesFor, ref, verdictsFor } from './documents';
import { faults } from './faults';

const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
const object = (properties, required = Object.keys(properties)) => ({ type: 'object', required, properties });
const by = (propertyName, mapping?) => ({ discriminator: { propertyName, mapping } });
const oneOf = (...names) => ({ oneOf: names.map(ref) });
const it31 = (schemas) => component(schemas, {}, '3.1.0');

describe('a tag that is written as a union', () => {
  const nullable = { anyOf: [{ const: 'a' }, { type: 'null' }] };
  const consts = { oneOf: [{ const: 'a' }, { const: 'c' }] };
  const union = (k, more) =>
    it31({
      A: object({ k, x: integer }),
      B: object({ k: { const: 'b' } }),
      Tag: consts,
      It: { ...oneOf('A', 'B'), ...more },
    });
  const tagged = (...tags) => tags.map((k) => ({ k, x: 1 }));

  test('may be a const or null', () => {
    expect(linesFor(union(nullable, by('k')), ...tagged('a', null, 'A'), { k: 'a', x: '' })).toEqual([
      'passes',
      'passes',
      '/k: expected "a", null or "b", got "A"',
      '/x: expected an integer, got ""',
    ]);
  });

  test.each([consts, ref('Tag'), { anyOf: [{ enum: ['a'] }, { anyOf: [{ const: 'c' }] }] }])('may be %j', (tag) => {
    expect(linesFor(union(tag, by('k')), ...tagged('a', 'c', null))).toEqual([
      'passes',
      'passes',
      '/k: expected "a", "c" or "b", got null',
    ]);
  });

  test('is not null where the mapping gives the tags', () => {
    expect(linesFor(union(nullable, by('k', { a: 'A', b: 'B' })), ...tagged('a', null))).toEqual([
      'passes',
      '/k: expected "a" or "b", got null',
    ]);
  });

  test('leaves the member its name if the union takes any text', () => {
    expect(verdictsFor(union({ anyOf: [{ const: 'a' }, text] }, by('k')), ...tagged('A', 'a'))).toEqual([true, false]);
  });

  test('tells nothing apart when it comes from the base', () => {
    const Pet = { ...object({ kind: { oneOf: [{ const: 'Cat' }, { const: 'Dog' }] } }), ...by('kind') };
    const [Cat, Dog] = ['lives', 'tricks'].map((key) => ({ allOf: [ref('Pet'), object({ [key]: integer })] }));
    const pets = ['Cat', 'Dog'].map((kind) => ({ kind, lives: 9 }));
    expect(verdictsFor(it31({ Pet, Cat, Dog, It: oneOf('Cat', 'Dog') }), ...pets)).toEqual([true, false]);
  });

  test('is listed with the others where there is no discriminator', () => {
    expect(linesFor(union(consts, {}), { k: 'z' }, {})).toEqual([
      '/k: expected "a", "c" or "b", got "z"',
      '(root): expected the schema "A" or the schema "B", got {}',
    ]);
  });
});

describe('an optional tag', () => {
  const union = (tags, required = []) =>
    it31({
      Input: object({ type: { const: 'message' }, prompt: text }, ['prompt']),
      Output: object({ type: { enum: tags }, reply: text }, ['reply', ...required]),
      It: { ...oneOf('Input', 'Output'), ...by('type') },
    });
  const both = { prompt: '', reply: '' };

  test('is not asked for where the members share it', () => {
    expect(linesFor(union(['message']), both, {})).toEqual([
      '(root): expected exactly one alternative, got { prompt: "", reply: "" }, which conforms to the schema "Input" and the schema "Output"',
      '(root): expected the schema "Input" or the schema "Output", got {}',
    ]);
  });

  test('is asked for where it could choose, or a member requires it', () => {
    expect(faults(both, union(['message', 'reply']))).toEqual(['/type: missing key, expected "message" or "reply"']);
    expect(faults({}, union(['message'], ['type']))).toEqual(['/type: missing key, expected "message"']);
  });
});

describe('a member that is a union', () => {
  const union = (tag, more) =>
    it31({
      Cat: object({ kind: tag('cat') }),
      Dog: object({ kind: tag('dog'), tricks: integer }),
      Car: object({ kind: tag('car') }),
      Pet: oneOf('Cat', 'Dog'),
      It: { ...oneOf('Pet', 'Car'), ...more },
    });
  const listed = (kind) => ({ const: kind });

  test('does not offer its name where its members refuse that', () => {
    expect(linesFor(union(listed, by('kind')), { kind: 'bus' }, { kind: 'Pet' }, {})).toEqual([
      '/kind: expected "cat", "dog" or "car", got "bus"',
      '/kind: expected "cat", "dog" or "car", got "Pet"',
      '/kind: missing key, expected "cat", "dog" or "car"',
    ]);
  });

  test('offers its name where they take it', () => {
    const schema = union(() => text, by('kind'));
    expect(linesFor(schema, { kind: 'bus' }, { kind: 'Pet' })).toEqual([
      '/kind: expected "Pet", "Cat", "Dog" or "Car", got "bus"',
      'passes',
    ]);
  });

  test('offers the tags of its members where there is no discriminator', () => {
    expect(faults({ kind: 'bus' }, union(listed, {}))).toEqual(['/kind: expected "cat", "dog" or "car", got "bus"']);
  });
});

describe('a member that lists values', () => {
  const address = object({ city: text });
  const blank = { type: 'string', enum: [''] };

  test.each([
    [[address, blank], 'Object or ""'],
    [[{ anyOf: [address, blank] }, integer], 'Object, "" or an integer'],
    [[integer, { oneOf: [{ const: 'top' }, { const: 'end' }] }], 'an integer, "top" or "end"'],
  ])('does not hide the others of %j', (anyOf, expected) => {
    expect(faults('London', jsonSchema({ anyOf }))).toEqual([`(root): expected ${expected}, got "London"`]);
  });

  test('does not hide them in a query', () => {
    const parameters = [{ in: 'query', name: 'k', schema: { anyOf: [integer, { enum: ['top', 'end'] }] } }];
    const api = openApi({ openapi: '3.1.0', paths: { '/': { get: { parameters, responses: { 204: {} } } } } });
    expect(faults({ method: 'GET', url: '/?k=12x', status: 204, headers: {} }, api)).toEqual([
      '/request/query/k: expected an integer, "top" or "end", got "12x"',
    ]);
  });

  test.each([
    [{ anyOf: [blank, { type: 'null' }] }, '""'],
    [{ type: 'string', anyOf: [blank, address] }, '""'],
    [{ anyOf: [address, { type: 'string', pattern: '^a' }] }, 'a string matching /^a/u'],
  ])('is no reason to change what %j says', (schema, expected) => {
    expect(faults('London', jsonSchema(schema))).toEqual([`(root): expected ${expected}, got "London"`]);
  });
});

test('a catch-all gives way to the member that the tag names, unless the value has a key of its own', () => {
  const cat = object({ kind: { const: 'cat' }, lives: integer, name: text });
  const schema = jsonSchema({ anyOf: [object({ kind: text, id: integer }), cat] });
  expect(linesFor(schema, { kind: 'cat' }, { kind: 'bus' }, { kind: 'cat', id: '' })).toEqual([
    '/lives: missing key, expected an integer; /name: missing key, expected String',
    '/id: missing key, expected an integer',
    '/id: expected an integer, got ""',
  ]);
});

describe('two members with one name', () => {
  const [a, b] = [object({ a: integer }), object({ b: integer })];
  const schemas = {
    'models/v1/Item.json': a,
    'models/v2/Item.json': b,
    'a.json': { $defs: { Item: a, Other: object({ c: integer }) } },
    'b.json': { $defs: { Item: b } },
  };
  const union = (...references) => jsonSchema({ oneOf: references.map(($ref) => ({ $ref })) }, { schemas });

  test('are told apart by where their references differ', () => {
    expect(linesFor(union('models/v1/Item.json', 'models/v2/Item.json'), {}, { a: 1, b: 1 })).toEqual([
      '(root): expected the schema "v1/Item.json" or the schema "v2/Item.json", got {}',
      '(root): expected exactly one alternative, got { a: 1, b: 1 }, which conforms to the schema "v1/Item.json" and the schema "v2/Item.json"',
    ]);
  });

  test('leave the other members their short names', () => {
    expect(faults({}, union('a.json#/$defs/Item', 'b.json#/$defs/Item', 'a.json#/$defs/Other'))).toEqual([
      '(root): expected the schema "a.json#/$defs/Item", the schema "b.json#/$defs/Item" or the schema "Other", got {}',
    ]);
  });
});
