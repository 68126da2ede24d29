import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { readExports } from '../support/entry-points.js';

const exported = readExports();
const require = createRequire(import.meta.url);

const namesOf = (list) => list.map(({ name }) => name).sort();

describe.for(Object.keys(exported))('%s', (specifier) => {
  const all = exported[specifier];

  test('exports what it always has', () => {
    const values = namesOf(all.filter(({ isValue }) => isValue));
    const types = namesOf(all.filter(({ isValue }) => !isValue));
    expect({ values, types }).toMatchSnapshot();
  });
});

const publicEntries = Object.keys(exported).filter(
  (specifier) => !/^@ratify\/core\/(?:adapter|responses)$/.test(specifier),
);

test.for(publicEntries)('%s has TSDoc with an example on every export', (specifier) => {
  expect(namesOf(exported[specifier].filter(({ hasSummary, hasExample }) => !hasSummary || !hasExample))).toEqual([]);
});

test.for([
  ['ratify-schema', '@ratify/core'],
  ['ratify-schema/http', '@ratify/core/http'],
  ['ratify-schema/matchers', '@ratify/matchers'],
  ['ratify-schema/chai', '@ratify/chai'],
  ['ratify-schema/json-schema', '@ratify/json-schema'],
])('the built %s has the values of %s', ([built, source]) => {
  expect(Object.keys(require(built)).sort()).toEqual(namesOf(exported[source].filter(({ isValue }) => isValue)));
});
