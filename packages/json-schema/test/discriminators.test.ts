import { jsonSchema, openApi } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { component, linesFor, ref, verdictsFor } from './documents';
import { faults, thrown } from './faults';

const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
const object = (properties, required = Object.keys(properties)) => ({ type: 'object', required, properties });
const extending = (base, properties) => ({ allOf: [ref(base), { properties }] });
const by = (propertyName, mapping?, more?) => ({ discriminator: { propertyName, mapping, ...more } });
const family = (mapping?) => ({
  Pet: { ...object({ kind: text }), ...by('kind', mapping) },
  Cat: extending('Pet', { lives: integer }),
  Dog: extending('Pet', { bark: text }),
});

/** As a dereferencing tool leaves a document: each reference is the very schema that it named. */
function dereferenced(schemas) {
  const copy = structuredClone(schemas);
  const seen = new Set();
  const visit = (holder) => {
    if (seen.has(holder)) return;
    seen.add(holder);
    for (const [key, held] of Object.entries(holder)) {
      if (held?.$ref) holder[key] = copy[held.$ref.split('/').at(-1)];
      else if (Object(held) === held) visit(held);
    }
  };
  visit(copy);
  return copy;
}

const forms = [
  ['as written', (schemas) => schemas],
  ['dereferenced', dereferenced],
  ['dereferenced and written out', (schemas) => JSON.parse(JSON.stringify(dereferenced(schemas)))],
];

describe.each(forms)('a tag that the members inherit, %s,', (_, form) => {
  const values = [{ kind: 'Cat', lives: 9 }, { kind: 'Cat', lives: 'nine' }, { kind: 'Fish' }, {}];

  test.each(['oneOf', 'anyOf'])('chooses in %s', (keyword) => {
    expect(linesFor(component(form({ ...family(), It: { [keyword]: [ref('Cat'), ref('Dog')] } })), ...values)).toEqual([
      'passes',
      '/lives: expected an integer, got "nine"',
      '/kind: expected "Cat" or "Dog", got "Fish"',
      '/kind: missing key, expected "Cat" or "Dog"',
    ]);
  });

  test('chooses with the base among the members', () => {
    const schema = component(form({ ...family(), It: { oneOf: [ref('Pet'), ref('Cat'), ref('Dog')] } }));
    expect(verdictsFor(schema, ...values, { kind: 'Pet' })).toEqual([true, false, false, false, true]);
  });

  test('follows the mapping, and leaves the base none of its tags', () => {
    const schemas = family({ cat: ref('Cat').$ref, dog: 'Dog' });
    schemas.Pet.properties.kind = { enum: ['cat', 'dog'] };
    const schema = component(form({ ...schemas, It: { oneOf: [ref('Pet'), ref('Cat'), ref('Dog')] } }));
    const pets = [{ kind: 'cat', bark: 1 }, { kind: 'dog', bark: 1 }, { kind: 'Cat' }];
    expect(verdictsFor(schema, ...pets)).toEqual([true, false, false]);
  });

  test('tells apart subtypes that add nothing', () => {
    const [Cat, Dog] = [0, 1].map(() => ({ allOf: [ref('Pet')] }));
    const schema = component(form({ ...family(), Cat, Dog, It: { oneOf: [ref('Cat'), ref('Dog')] } }));
    expect(verdictsFor(schema, { kind: 'Cat' }, { kind: 'Dog' }, { kind: 'Fish' })).toEqual([true, true, false]);
  });
});

describe('an inherited tag', () => {
  test('may name a subtype that the union does not list', () => {
    const schemas = { ...family(), Kitten: extending('Cat', {}), It: { oneOf: [ref('Cat'), ref('Dog')] } };
    expect(verdictsFor(component(schemas), { kind: 'Kitten' }, { kind: 'Kitten', lives: '' })).toEqual([true, false]);
  });

  test('asks nothing of a member outside the family, or of an only child', () => {
    const It = { oneOf: [ref('Cat'), ref('Dog'), object({ error: text }), text] };
    expect(verdictsFor(component({ ...family(), It }), { error: '' }, '', { kind: 'Dog' })).toEqual([true, true, true]);
    expect(verdictsFor(component({ ...family(), It: { anyOf: [ref('Cat'), text] } }), { kind: 'x' })).toEqual([true]);
  });

  test('works where the base has a union of its own', () => {
    const schemas = family();
    const Pet = { ...schemas.Pet, oneOf: [ref('Cat'), ref('Dog')] };
    const pets = [{ kind: 'Cat' }, { kind: 'Cat', lives: '' }];
    const listed = { oneOf: [ref('Pet'), ref('Cat'), ref('Dog')] };
    expect(verdictsFor(component({ ...schemas, Pet, It: listed }), ...pets)).toEqual([true, false]);
    const [Old, New] = [extending('Pet', { id: integer }), { allOf: [ref('Pet'), object({ draft: text })] }];
    const uses = { anyOf: [ref('Old'), ref('New')] };
    expect(verdictsFor(component({ ...schemas, Pet, Old, New, It: uses }), ...pets)).toEqual([true, false]);
  });

  test('counts in plain JSON Schema too, but for nothing under asSpecified', () => {
    const document = { components: { schemas: family() }, anyOf: [ref('Cat'), ref('Dog')] };
    expect(verdictsFor(jsonSchema(document, { asSpecified: true }), { kind: 'Fish' })).toEqual([true]);
    expect(verdictsFor(jsonSchema(inDefs(document)), { kind: 'Fish' })).toEqual([false]);
  });
});

/** The same document, with its schemas under `$defs`. */
function inDefs({ components, ...others }) {
  return JSON.parse(JSON.stringify({ $defs: components.schemas, ...others }).replaceAll('components/schemas', '$defs'));
}

describe('a member that is itself a union', () => {
  const leaves = (tag) => ({
    Cat: object({ kind: tag('Cat'), lives: integer }, ['kind']),
    Lion: object({ kind: tag('Lion'), mane: text }, ['kind']),
    Dog: object({ kind: tag('Dog') }),
  });
  const outer = (mapping?) => ({ oneOf: [ref('Feline'), ref('Dog')], ...by('kind', mapping) });

  test.each([
    ['listed', (name) => ({ enum: [name] }), {}],
    ['named', () => text, {}],
    ['named by its own discriminator', () => text, by('kind')],
  ])('takes the tags of its members, %s', (_, tag, inner) => {
    const schema = component({ ...leaves(tag), Feline: { oneOf: [ref('Cat'), ref('Lion')], ...inner }, It: outer() });
    expect(linesFor(schema, { kind: 'Lion', lives: '' }, { kind: 'Dog' }, { kind: 'Cat', lives: '' })).toEqual([
      'passes',
      'passes',
      '/lives: expected an integer, got ""',
    ]);
    expect(verdictsFor(schema, { kind: 'Fish' })).toEqual([false]);
  });

  test('is mapped into, or as a whole', () => {
    const schemas = { ...leaves(() => text), Feline: { anyOf: [ref('Cat'), ref('Lion')] } };
    const schema = component({ ...schemas, It: outer({ cat: 'Cat', any: 'Feline' }) });
    const pets = [{ kind: 'cat' }, { kind: 'cat', lives: '' }, { kind: 'any', lives: '' }, { kind: 'Lion' }];
    expect(verdictsFor(schema, ...pets)).toEqual([true, false, true, false]);
  });

  test('keeps its name where its union is about something else', () => {
    const Feline = { ...object({ kind: text }), oneOf: [ref('Indoor'), ref('Outdoor')] };
    const schemas = { ...leaves(() => text), Feline, Indoor: object({ room: text }), Outdoor: object({ range: text }) };
    expect(
      linesFor(component({ ...schemas, It: outer() }), { kind: 'Feline', room: '' }, { kind: 'Indoor', room: '' }),
    ).toEqual(['passes', '/kind: expected "Feline" or "Dog", got "Indoor"']);
  });
});

describe('two members with one tag', () => {
  const messages = (mapping, tags = ['message']) =>
    component({
      Input: object({ type: { enum: ['message'] }, prompt: text }),
      Output: object({ type: { enum: tags }, reply: text }),
      It: { oneOf: [ref('Input'), ref('Output')], ...by('type', mapping) },
    });
  const [input, output] = [
    { type: 'message', prompt: '' },
    { type: 'message', reply: '' },
  ];

  test.each([
    [undefined, undefined],
    [{ message: 'Input' }, undefined],
    [{ input: 'Input', output: 'Output' }, undefined],
    [{ message: 'Input', reply: 'Output' }, ['message', 'reply']],
  ])('both take it, under the mapping %j', (mapping, tags) => {
    expect(verdictsFor(messages(mapping, tags), input, output, { type: 'message' })).toEqual([true, true, false]);
  });

  test('may both accept a value only if the mapping chooses', () => {
    const both = { ...input, ...output };
    expect([undefined, { message: 'Input' }].flatMap((mapping) => verdictsFor(messages(mapping), both))).toEqual([
      false,
      true,
    ]);
  });

  test('are still told apart where each repeats the list of all tags', () => {
    const kind = () => ({ enum: ['cat', 'dog'] });
    const schemas = { Cat: object({ kind: kind(), lives: integer }), Dog: object({ kind: kind(), bark: text }) };
    const It = { oneOf: [ref('Cat'), ref('Dog')], ...by('kind', { cat: 'Cat', dog: 'Dog' }) };
    expect(linesFor(component({ ...schemas, It }), { kind: 'cat', bark: '' })).toEqual([
      '/lives: missing key, expected an integer',
    ]);
  });
});

test('a mapping beats a name, and a list of tags that only one member has', () => {
  const oneOf = [ref('Cat'), ref('Dog')];
  const [Cat, Dog] = [object({ kind: text, lives: integer }), object({ kind: text, bark: text })];
  const renamed = component({ Cat, Dog, It: { oneOf, ...by('kind', { Cat: 'Dog' }) } });
  expect(verdictsFor(renamed, { kind: 'Cat', bark: '' }, { kind: 'Cat', lives: 9 })).toEqual([true, false]);
  const Listing = object({ kind: { enum: ['cat', 'dog', 'lion'] }, lives: integer });
  const mapped = component({ Cat: Listing, Dog, It: { oneOf, ...by('kind', { cat: 'Cat', dog: 'Dog' }) } });
  expect(verdictsFor(mapped, ...['cat', 'lion', 'dog'].map((kind) => ({ kind, lives: 9 })))).toEqual([
    true,
    true,
    false,
  ]);
});

describe('a missing tag that nothing requires', () => {
  const schemas = {
    Private: object({ view: text, login: text, plan: text }, ['login', 'plan']),
    Public: { ...object({ view: text, login: text }, ['login']), additionalProperties: false },
  };
  const It = { oneOf: [ref('Private'), ref('Public')], ...by('view', { private: 'Private', public: 'Public' }) };

  test('leaves the plain union to decide', () => {
    const users = [{ login: '' }, { login: '', plan: '' }, { login: '', plan: 1 }, { login: '', view: 'private' }];
    expect(linesFor(component({ ...schemas, It }), ...users)).toEqual([
      'passes',
      'passes',
      '/plan: expected String, got 1',
      '/plan: missing key, expected String',
    ]);
  });

  test('is the fault where nothing else tells the members apart', () => {
    expect(linesFor(component({ ...schemas, It }), {})).toEqual(['/view: missing key, expected "private" or "public"']);
  });

  test('is the fault once the union requires it', () => {
    expect(linesFor(component({ ...schemas, It: { ...It, required: ['view'] } }), { login: '' })).toEqual([
      '/view: missing key, expected "private" or "public"',
    ]);
  });
});

describe('a mapping that leads nowhere', () => {
  const union = (mapping) => ({ oneOf: [ref('Cat'), ref('Dog')], ...by('kind', mapping) });
  const lost = { cat: ref('Gone').$ref, dog: 'gone.yaml' };

  test('does no harm where the members have their own tags', () => {
    const [Cat, Dog] = ['cat', 'dog'].map((kind) => object({ kind: { enum: [kind] } }));
    expect(verdictsFor(component({ Cat, Dog, It: union(lost) }), { kind: 'cat' }, { kind: 'x' })).toEqual([
      true,
      false,
    ]);
  });

  test('still finds a schema that a bundler has moved', () => {
    const schema = component({ ...family(), It: union({ cat: './Cat.yaml', dog: '#/definitions/Dog' }) });
    expect(verdictsFor(schema, { kind: 'cat' }, { kind: 'dog', bark: 1 })).toEqual([true, false]);
  });

  test('throws where a member would be left with only its name', () => {
    expect(thrown(() => component({ ...family(), It: union(lost) }))).toMatch(/^SchemaError: .*Gone.* leads nowhere/);
  });
});

describe('defaultMapping', () => {
  const schemas = { Cat: object({ kind: text, lives: integer }, []), Other: object({ note: text }) };
  const values = [
    { note: '' },
    { kind: 'Fish', note: '' },
    { kind: 'Cat' },
    { kind: 'Cat', lives: '', note: '' },
    { kind: 'Fish' },
    { lives: 9 },
  ];

  test.each([
    ['Other', [ref('Cat'), ref('Other')]],
    [ref('Other').$ref, [ref('Cat')]],
  ])('%s takes a value whose tag is missing or names no member', (defaultMapping, oneOf) => {
    const It = { oneOf, ...by('kind', undefined, { defaultMapping }) };
    expect(linesFor(component({ ...schemas, It }, {}, '3.2.0'), ...values)).toEqual([
      'passes',
      'passes',
      'passes',
      '/lives: expected an integer, got ""',
      '/note: missing key, expected String',
      '/note: missing key, expected String',
    ]);
  });

  test('must lead somewhere', () => {
    const It = { oneOf: [ref('Cat')], ...by('kind', undefined, { defaultMapping: 'Gone' }) };
    expect(thrown(() => component({ ...schemas, It }, {}, '3.2.0'))).toMatchInlineSnapshot(
      `"SchemaError: Invalid schema at "#/components/schemas/It/discriminator/defaultMapping": expected a schema's name or a reference, got "Gone""`,
    );
  });
});

describe('a parent whose members extend it', () => {
  const children = {
    Cat: { allOf: [ref('It'), object({ lives: integer })] },
    Dog: { allOf: [ref('It'), object({ bark: text })] },
  };
  const It = { ...object({ name: text }), oneOf: [ref('Cat'), ref('Dog')] };

  test.each(forms.slice(0, 2))('needs no discriminator, %s', (_, form) => {
    const pets = [{ name: '', lives: 9 }, { lives: 9 }, { name: '' }, { name: '', lives: 9, bark: '' }];
    expect(verdictsFor(component(form({ ...children, It })), ...pets)).toEqual([true, false, false, false]);
  });

  test('gives a child its fields and not its choice', () => {
    const cat = openApi({ openapi: '3.0.3', components: { schemas: { ...children, It } } }).schema('Cat');
    expect(verdictsFor(cat, { name: '', lives: 9, bark: '' }, { lives: 9 })).toEqual([true, false]);
  });

  test('may hold the union in an allOf, and have grandchildren', () => {
    const schemas = {
      It: { allOf: [object({ name: text }), { oneOf: It.oneOf }] },
      Cat: { ...children.Cat, oneOf: [ref('Tom'), ref('Kitten')] },
      Dog: children.Dog,
      Tom: { allOf: [ref('Cat'), object({ fights: integer })] },
      Kitten: { allOf: [ref('Cat'), object({ weeks: integer })] },
    };
    const pets = [{ name: '', lives: 9, weeks: 3 }, { name: '', lives: 9 }, { lives: 9, weeks: 3 }, { name: '' }];
    expect(verdictsFor(component(schemas), ...pets)).toEqual([true, false, false, false]);
  });

  test('may be among its own members, given a discriminator', () => {
    const schema = component({ ...children, It: { ...It, oneOf: [ref('It'), ref('Cat')], ...by('name') } });
    expect(verdictsFor(schema, { name: 'It' }, { name: 'Cat', lives: 9 }, { name: 'Cat' })).toEqual([
      true,
      true,
      false,
    ]);
  });

  test.each([[{ oneOf: [ref('It'), text] }], [{ anyOf: [{ allOf: [ref('It')] }, text] }]])(
    'is not what %j is',
    (It) => {
      expect(thrown(() => component({ It }))).toContain('it refers to itself');
    },
  );
});

describe('a discriminator on a base', () => {
  const pets = [{ kind: 'Cat', lives: 9 }, { kind: 'Cat', lives: 'nine' }, { kind: 'Pet' }, { kind: 'Fish' }];

  test.each(forms)('sends the value to its subtype, %s', (_, form) => {
    const schemas = form({ ...family(), It: { items: ref('Pet') } });
    expect(verdictsFor(component(schemas, { asSpecified: true }), pets)).toEqual([true]);
    expect(linesFor(component(schemas), ...pets.map((pet) => [pet]))).toEqual([
      'passes',
      '/0/lives: expected an integer, got "nine"',
      'passes',
      '/0/kind: expected "Cat", "Dog" or "Pet", got "Fish"',
    ]);
  });

  test("documents the subtype's keys", () => {
    const schema = component({ ...family(), It: ref('Pet') }, { extraKeys: 'reject' });
    expect(faults({ kind: 'Cat', lives: 9, bark: '' }, schema)).toEqual(['/bark: unexpected key, holding ""']);
  });

  test('follows a mapping that every level repeats', () => {
    const mapping = { pet: 'Pet', cat: 'Cat', dog: 'Dog', kitten: 'Kitten' };
    const { Pet, Cat, Dog } = family(mapping);
    const again = by('kind', mapping);
    const schemas = {
      Pet,
      Cat: { ...Cat, ...again },
      Dog: { ...Dog, ...again },
      Kitten: extending('Cat', { weeks: integer }),
    };
    const values = [
      { kind: 'kitten', weeks: 3 },
      { kind: 'kitten', weeks: '' },
      { kind: 'kitten', lives: '' },
      { kind: 'cat', weeks: '' },
    ];
    for (const name of ['Pet', 'Cat'])
      expect(verdictsFor(component({ ...schemas, It: ref(name) }), ...values)).toEqual([true, false, false, true]);
  });

  test('is the name of a key in Swagger 2.0', () => {
    const Cat = {
      allOf: [{ $ref: '#/definitions/Pet' }, { properties: { lives: integer } }],
      'x-discriminator-value': 'cat',
    };
    const definitions = { Pet: { ...object({ kind: text }), discriminator: 'kind' }, Cat };
    const schema = openApi({ swagger: '2.0', definitions }).schema('Pet');
    expect(verdictsFor(schema, { kind: 'cat' }, { kind: 'cat', lives: '' }, { kind: 'Cat' })).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('leaves alone a value with no tag, if none is required, and a base with no subtypes', () => {
    const schemas = family();
    const Pet = { ...schemas.Pet, required: [] };
    expect(verdictsFor(component({ ...schemas, Pet, It: ref('Pet') }), { lives: '' })).toEqual([true]);
    expect(verdictsFor(component({ It: schemas.Pet }), { kind: 'any' })).toEqual([true]);
  });
});
