import { ratify } from '@ratify/core';
import { expect, test } from 'vitest';

const deployment = (r) => {
  r.isNotEmpty();
  r.requiredKeys(['app', 'hosts']);
  r.choiceOf(1, ['branch', 'tag'], (r) => {
    r.givenKey('tag', (r) => {
      if (!r.value.startsWith('v')) r.validationError(`a ${r.name} starts with v`);
    });
  });
  r.givenKey('hosts', (r) => {
    r.isA(Array, (r) => {
      r.lengthBetween(1, 3);
      r.each((r) => r.isA(String));
    });
  });
  r.givenKey('overrides', (r) => r.isEmpty());
};
const faulty = { hosts: ['a', 2], tag: '1.0', overrides: { debug: true } };

test('a block passes what it does not object to', () => {
  expect(ratify({ app: 'shop', hosts: ['a'], branch: 'main', unnamed: 1 }, deployment).valid).toBe(true);
});

test('errors as a list', () => {
  expect(ratify(faulty, deployment).messages).toMatchInlineSnapshot(`
    [
      "/app: missing key",
      "/tag: a tag starts with v",
      "/hosts/1: expected String, got 2",
      "/overrides: expected no keys, got 1: { debug: true }",
    ]
  `);
});

test('errors as a tree', () => {
  expect(ratify(faulty, deployment).toTree().children.hosts).toEqual({
    messages: [],
    children: { 1: { messages: ['expected String, got 2'], children: {} } },
  });
});

test('a failed check keeps its block from running', () => {
  expect(ratify({ app: 'shop', hosts: 'a', branch: 'main', tag: '1.0' }, deployment).messages).toMatchInlineSnapshot(`
    [
      "(root): expected exactly 1 of the keys "branch" and "tag", got "branch" and "tag"",
      "/hosts: expected Array, got "a"",
    ]
  `);
});

test('an error with a context, in a named scope', () => {
  const report = ratify([{ port: 80 }], (r) => {
    r.each((r) => r.validationError(`is reserved for this ${r.name}`, 'port'), { name: 'server' });
  });
  expect(report.messages).toMatchInlineSnapshot(`
    [
      "/0/port: is reserved for this server (rule "server")",
    ]
  `);
});

test('unwrapBlock and skip', () => {
  const run = (options) =>
    ratify({}, (r) => r.isNotEmpty((r) => r.requiredKey('app'), options)).mismatches.map(({ pointer }) => pointer);
  expect(run({})).toEqual(['']);
  expect(run({ unwrapBlock: true })).toEqual(['/app']);
  expect(run({ skip: true })).toEqual([]);
});
