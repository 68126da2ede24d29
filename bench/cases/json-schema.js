import assert from 'node:assert/strict';
import { Validator } from '@cfworker/json-schema';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { conforms, ratify } from 'ratify-schema';
import { jsonSchema, openApi } from 'ratify-schema/json-schema';
import { Compile } from 'typebox/schema';
import * as handWritten from '../libraries/ajv.js';
import { PAYLOADS } from '../payloads.js';
import { race } from '../race.js';
import { REAL_SCHEMAS } from '../real-schemas.js';
import { raceOn as raceOnPayload } from './checking.js';

const newAjv = (options) => addFormats(new Ajv({ strict: false, logger: false, ...options }));
const ajv = newAjv();

/** Each turns a document into a function that gives the verdict. */
const PREPARE = {
  Ratify(document) {
    const schema = jsonSchema(document);
    return (value) => conforms(value, schema);
  },
  Ajv(document) {
    const validate = ajv.compile(document);
    ajv.removeSchema(document);
    return validate;
  },
  TypeBox(document) {
    const validator = Compile(document);
    return (value) => validator.Check(value);
  },
  cfworker(document) {
    const validator = new Validator(document, '7');
    return (value) => validator.validate(value).valid;
  },
};

/** The libraries test formats with different care, so those are left out unless asked for. */
function load(size, withFormats = false) {
  const { document, examples } = REAL_SCHEMAS[size]();
  const text = JSON.stringify(document, (key, held) =>
    key === 'format' && typeof held === 'string' && !withFormats ? undefined : held,
  );
  // Some of the published examples are older than their schema.
  const values = JSON.parse(JSON.stringify(examples)).filter(PREPARE.Ajv(JSON.parse(text)));
  assert.ok(values.length > 0);
  return { text, values };
}

/** A copy in which the last text has become a list. */
function spoiled(value) {
  const key = Object.keys(value).findLast((name) => typeof value[name] === 'string');
  return { ...value, [key]: [null] };
}

function raceOn(values, contenders) {
  for (const [name, check] of Object.entries(contenders)) assert.equal(check(spoiled(values[0])), false, name);
  // V8 takes about a second to optimize the code for the large schema, and until then a time is a matter of chance.
  return race(contenders, values, { warmUpMs: 2000 });
}

export function reuse({ size, formats }) {
  const { text, values } = load(size, formats);
  const checks = ['Ratify', 'Ajv', 'TypeBox'].map((name) => [name, PREPARE[name](JSON.parse(text))]);
  return raceOn(values, Object.fromEntries(checks));
}

/** The shapes of the literals' cases, as JSON Schemas. Ajv is given its `discriminator`. */
export function reusePayload(name) {
  const document = handWritten.schemas[PAYLOADS[name].schema];
  return raceOnPayload(PAYLOADS[name], {
    Ratify: PREPARE.Ratify(document()),
    Ajv: handWritten.reused(document()),
    TypeBox: PREPARE.TypeBox(document()),
  });
}

/** Each call parses the document afresh, with a property that no earlier one had, and checks one value. */
export function firstUse(size) {
  const { text, values } = load(size);
  let count = 0;
  const fresh = () => JSON.parse(text.replace('"properties":{', `$&"key${count++}":{"type":"null"},`));
  const checks = Object.entries(PREPARE).map(([name, prepare]) => [name, (value) => prepare(fresh())(value)]);
  return raceOn(values, Object.fromEntries(checks));
}

/** The fault is in the middle row. */
export function oneFault({ size, rows }) {
  const { text, values } = load(size);
  const { $schema, definitions, ...items } = JSON.parse(text);
  const document = { $schema, definitions, type: 'array', items };
  // A thousand different rows are enough to defeat the processor's cache, and ten thousand large ones fill the heap.
  const distinct = Array.from({ length: 1000 }, (_, index) =>
    JSON.parse(JSON.stringify(values[index % values.length])),
  );
  const list = Array.from({ length: rows }, (_, index) => distinct[index % distinct.length]);
  list[rows / 2] = spoiled(list[rows / 2]);
  const schema = jsonSchema(document);
  const validate = newAjv({ allErrors: true }).compile(document);
  const names = (message) => message.includes(`/${rows / 2}`);
  return race(
    {
      Ratify: (value) => names(ratify(value, schema).message),
      Ajv: (value) => !validate(value) && names(ajv.errorsText(validate.errors)),
    },
    [list],
    // With `allErrors`, Ajv takes seconds over the large schema's union.
    { rounds: size === 'large' ? 3 : undefined },
  );
}

/** What `extraKeys: 'reject'` and a `writeOnly` property cost a hot schema. */
export function policies(size) {
  const { text, values } = load(size);
  const document = JSON.parse(text);
  const plain = jsonSchema(document);
  const body = { $ref: 'body.json', properties: { secret: { writeOnly: true } } };
  const paths = { '/': { get: { responses: { 200: { content: { 'application/json': { schema: body } } } } } } };
  const response = openApi({ openapi: '3.1.0', paths }, { schemas: { 'body.json': document } }).response(
    'GET',
    '/',
    200,
  );
  const strict = { extraKeys: 'reject' };
  const documented = values.filter((value) => conforms(value, plain, strict));
  assert.equal(conforms({ ...documented[0], secret: 1 }, response), false);
  return raceOn(documented, {
    plain: (value) => conforms(value, plain),
    "extraKeys: 'reject'": (value) => conforms(value, plain, strict),
    writeOnly: (value) => conforms(value, response),
  });
}
