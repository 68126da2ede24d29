import plugin, { chaiRatify } from '@ratify/chai';
import { LimitError, lazy, ratify, SchemaError } from '@ratify/core';
import { judge } from '@ratify/core/adapter';
import * as chai from 'chai';
import { describe, expect, onTestFinished, test } from 'vitest';

chai.use(chaiRatify);
chai.should();

const user = { id: Number };
const wrong = { id: '1' };
const { message } = ratify(wrong, user);

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

function configure(settings) {
  const before = { ...chai.config };
  Object.assign(chai.config, settings);
  onTestFinished(() => void Object.assign(chai.config, before));
}

test('the default export is the plugin', () => {
  expect(plugin).toBe(chaiRatify);
});

describe.for([
  [
    'should',
    (value, ...rest) => value.should.conformTo(...rest),
    (value, ...rest) => value.should.not.conformTo(...rest),
  ],
  [
    'expect',
    (value, ...rest) => chai.expect(value).to.conformTo(...rest),
    (value, ...rest) => chai.expect(value).not.to.conformTo(...rest),
  ],
  ['assert', (...all) => chai.assert.conformsTo(...all), (...all) => chai.assert.notConformsTo(...all)],
])('%s', ([, conforms, doesNotConform]) => {
  test("passes what conforms, and fails the rest with the core's message", () => {
    conforms({ id: 1 }, user);
    const error = thrownBy(() => conforms(wrong, user));
    expect(error).toBeInstanceOf(chai.AssertionError);
    expect(error.message).toBe(message);
  });

  test('negates', () => {
    doesNotConform(wrong, user);
    const error = thrownBy(() => doesNotConform({ id: 1 }, user));
    expect(error).toMatchObject({ message: judge({ id: 1 }, user).message(), showDiff: false });
    expect([error.actual, error.expected]).toEqual([undefined, undefined]);
  });

  test('takes options', () => {
    conforms({ id: 1, more: 1 }, user, { extraKeys: 'allow' });
    expect(() => conforms({ id: 1, more: 1 }, user)).toThrow('/more');
  });

  test('takes a message, with or without options', () => {
    expect(thrownBy(() => conforms(wrong, user, 'GET /user')).message).toBe(`GET /user: ${message}`);
    expect(thrownBy(() => conforms(wrong, user, {}, 'GET /user')).message).toBe(`GET /user: ${message}`);
  });

  test('throws for bad input, negated or not', () => {
    const nested = lazy(() => [nested]);
    const deep = Array.from({ length: 1100 }).reduce((inner) => [inner], []);
    for (const assertion of [conforms, doesNotConform]) {
      expect(() => assertion({}, { id: undefined })).toThrow(SchemaError);
      expect(() => assertion({}, {}, { extraKey: 'allow' })).toThrow(SchemaError);
      expect(() => assertion({}, {}, 5)).toThrow(SchemaError);
      expect(() => assertion(deep, nested)).toThrow(LimitError);
    }
  });

  test("starts the stack at the user's line", () => {
    const [, frame] = thrownBy(() => conforms(wrong, user)).stack.split('\n    at ');
    expect(frame).toContain('chai-ratify.test.ts');
  });
});

test('takes the message given to expect', () => {
  expect(thrownBy(() => chai.expect(wrong, 'GET /user').to.conformTo(user)).message).toBe(`GET /user: ${message}`);
});

test('chains on', () => {
  expect(() => chai.expect({ id: 1 }).to.conformTo(user).and.have.property('id', 2)).toThrow("property 'id' of 2");
});

test('with.indifferentAccess holds for its own chain, beside other options', () => {
  const map = new Map(Object.entries({ id: 1, more: 1 }));
  const options = Object.freeze({ extraKeys: 'allow' });
  chai.expect(map).with.indifferentAccess.to.conformTo(user, options);
  map.should.with.indifferentAccess.conformTo(user, options);
  expect(() => chai.expect(map).to.conformTo(user, options)).toThrow('indifferentAccess');
  expect(() => chai.expect(map).with.indifferentAccess.not.to.conformTo(user, options)).toThrow(chai.AssertionError);
  expect(() => chai.expect(map).with.indifferentAccess.to.conformTo(user, { extraKey: 1 })).toThrow(SchemaError);
});

test('the trailing call of Vitest and Jest names the leading form', () => {
  const error = thrownBy(() => chai.expect({ id: 1 }).to.conformTo(user).withIndifferentAccess());
  expect(error).toBeInstanceOf(SchemaError);
  expect(error.message).toBe(
    'In chai, indifferent access goes before the assertion: expect(value).with.indifferentAccess.to.conformTo(schema).',
  );
});

test("prints chai's placeholders in data as they are", () => {
  const value = { id: '#{this} #{act} #{exp} $&' };
  const error = thrownBy(() => chai.expect(value).to.conformTo(user));
  expect(error.message).toBe(ratify(value, user).message);
  expect(error.message).toContain('"#{this} #{act} #{exp} $&"');
});

test('puts the small diff on the error, and not the value', () => {
  const value = { id: '1', rows: Array.from({ length: 10_000 }, (_, index) => index) };
  const schema = { id: Number, rows: [Number] };
  const error = thrownBy(() => chai.expect(value).to.conformTo(schema));
  expect(error).toMatchObject({ ...judge(value, schema).diff(), showDiff: true });
  expect(JSON.stringify(error.toJSON(false)).length).toBeLessThan(1000);
});

test("follows chai's showDiff and includeStack settings", () => {
  configure({ showDiff: false, includeStack: true });
  const error = thrownBy(() => chai.expect(wrong).to.conformTo(user));
  expect(error.showDiff).toBe(false);
  expect(error.stack).toContain('src/index.ts');
});

test('toThrowErrorMatchingInlineSnapshot captures the message', () => {
  expect(() => chai.expect(wrong).to.conformTo(user)).toThrowErrorMatchingInlineSnapshot(`
    [AssertionError: Value does not conform to the schema (1 mismatch)

      /id: expected Number, got "1"]
  `);
});
