import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/packages.js';
import { readExports } from '../support/entry-points.js';
import { succeed } from '../support/execute.js';

const exported = readExports();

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
  (specifier) => !/^@ratify\/core\/(?:adapter|engine|responses)$/.test(specifier),
);

test.for(publicEntries)('%s has TSDoc with an example on every export', (specifier) => {
  expect(namesOf(exported[specifier].filter(({ hasSummary, hasExample }) => !hasSummary || !hasExample))).toEqual([]);
});

test.for(publicEntries)('the index of the manual has every export of %s', (specifier) => {
  const links = readFileSync(join(root, 'docs/index.md'), 'utf8')
    .match(/^\| \[.*?\]/gm)
    .join();
  expect(namesOf(exported[specifier]).filter((name) => name !== 'default' && !links.includes(`\`${name}\``))).toEqual(
    [],
  );
});

describe.for([
  ['ratify-schema', '@ratify/core'],
  ['ratify-schema/http', '@ratify/core/http'],
  ['ratify-schema/matchers', '@ratify/matchers'],
  ['ratify-schema/mocha', '@ratify/matchers/mocha'],
  ['ratify-schema/chai', '@ratify/chai'],
  ['ratify-schema/snapshot', '@ratify/json-schema/snapshot'],
  ['ratify-schema/json-schema', '@ratify/json-schema'],
])('the built %s', ([built, source]) => {
  const values = namesOf(exported[source].filter(({ isValue }) => isValue));

  // Node loads them, since in here Vitest would answer an import with the source.
  test.for([
    ['import', 'module', `await import('${built}')`],
    ['require', 'commonjs', `require('${built}')`],
  ])(`gives %s the values of ${source}, and nothing else`, async ([, type, load]) => {
    const script = `console.log(JSON.stringify(Object.getOwnPropertyNames(${load})))`;
    const names = JSON.parse(await succeed([process.execPath, `--input-type=${type}`, '--eval', script], root));
    expect(names.filter((name) => name !== '__esModule').sort()).toEqual(values);
  });
});
