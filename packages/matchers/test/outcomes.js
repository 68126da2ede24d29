import { ratify } from '@ratify/core';
import { judge } from '@ratify/core/adapter';
import { expect } from 'vitest';
import { bySymbol, order, shape, twice, unsendable } from './fixtures/runners/data.js';

const CANNOT_HOLD =
  'A trailing .withIndifferentAccess() cannot take effect here. Pass { indifferentAccess: true } instead.';
const notAnObject = ratify(new Map([['a', 'one']]), shape('a')).message;

export const held = (key) => ratify(bySymbol(key), shape(key)).message;
export const thrown = (key) => `${held(key)}\n\n${CANNOT_HOLD}`;
export const ambiguous = ratify(twice('a'), shape('a'), { indifferentAccess: true }).message;
export const orderMessage = ratify(order.value, order.schema).message;

/** The same failures for each of several fixtures. */
export const eachFails = (prefix, titles, ...messages) =>
  Object.fromEntries(titles.map((title) => [`${prefix} ${title}`, messages]));

const conformed = (value, schema, options) => judge(value, schema, options).message();

/** By title, the messages that each fixture test fails with in both runners. A test that is not listed passes. */
export const failuresInBoth = {
  held: [held('held')],
  'held and returned from the test': [held('returned')],
  'held after an await': [held('awaited')],
  'held in a callback': [held('callback')],
  'two held, the first withdrawn': [held('second')],
  'two held, the second withdrawn': [held('first')],
  'two held, none withdrawn': [held('first'), held('second')],
  'withdrawn too late': [held('late')],
  'held, then a throw': [held('before'), 'thrown later'],
  'held inside try': [held('try')],
  'held inside not.toThrow': [held('quiet')],
  'held inside toThrow': [held('loud'), expect.stringMatching(/to throw an error|did not throw/)],
  'incurable, with the trailing call': [ratify({ a: 'one' }, shape('a')).message],
  'incurable, with no trailing call': [notAnObject],
  'incurable under resolves': [`${notAnObject}\n\n${CANNOT_HOLD}\nThat would leave /a: expected Number, got "one"`],
  'the option holds nothing': [ratify(bySymbol('option'), shape('option'), { indifferentAccess: false }).message],
  'a strict pass that is ambiguous': [ambiguous],
  'not: passes only strictly': [conformed(bySymbol('a'), shape('a'), { indifferentAccess: true })],
  'not: held': [conformed(twice('a'), shape('a'))],
  'not: fails both ways': [conformed({ a: 1 }, shape('a'))],
  'resolves cannot hold': [thrown('resolves')],
  'rejects cannot hold': [thrown('rejects')],
  'held in the last test': [held('last')],
  'held in beforeEach': [held('beforeEach')],
  'held in afterEach': [held('afterEach')],
  'thrown in module': [thrown('module')],
  'thrown in describe': [thrown('describe')],
  'thrown in beforeAll': [thrown('beforeAll')],
  'thrown in afterAll': [thrown('afterAll')],
  'thrown after its test ended': [thrown('ended')],
  'held after concurrent tests': [held('after')],
  'held under fake timers': [held('timers')],
  'bluebird: held': [held('bluebird')],
  'bluebird: two held, the first withdrawn': [held('second')],
  'promise: held': [held('promise')],
  'promise: two held, the first withdrawn': [held('second')],
  'socket of beforeAll: held': [held('socket')],
  'socket of an earlier test: held': [held('socket')],
  fails: [orderMessage],
  'fails under not': [conformed({ id: 1 }, { id: Number })],
  'fails under resolves': [orderMessage],
  'fails under rejects': [orderMessage],
  ...Object.fromEntries(
    Object.entries(unsendable).flatMap(([name, make]) => {
      const { message } = ratify({ field: make() }, { field: String });
      return [
        [`matcher with ${name}`, [message]],
        [`assertConforms with ${name}`, [message]],
      ];
    }),
  ),
};

const printed = 'toConformToSchema<{ id: Number }>';
const because = (id) => `${printed} (${judge({ id }, { id: Number }).reason()})`;

/** Tests that fail in one of the runner's own matchers, and what the runner must print for each. */
export const printedInBoth = {
  'asymmetric: at the root': because('root'),
  'asymmetric: nested': because('nested'),
  'asymmetric: in objectContaining': because('contained'),
  'asymmetric: in toMatchObject': because('subset'),
  'asymmetric: in a call': because('called'),
  'asymmetric: negated': `not.${printed}`,
  'asymmetric: shared by a bad and a good value': because('shared'),
  'asymmetric: reused on another value': because('fresh'),
  'asymmetric: reused with no value to try': printed,
  'asymmetric: reused in the next test': printed,
  'a bare schema prints as its source in a failure': '{ id: Number, bare: true }',
};
