import { ratify } from '@ratify/core';
import { expect, test } from 'vitest';
import { describeRunner } from './describe-runner.js';
import { shape } from './fixtures/runners/data.js';
import { ambiguous, eachFails, held, thrown } from './outcomes.js';
import { isAtLeast } from './run-fixtures.js';

const wrongType = ratify({ a: 'one' }, shape('a')).message;

const hasAroundEach = isAtLeast('vitest', 4, 1);
const heldAround = ['held', 'held before the test', 'held in the test', 'held after the test'].map(
  (when) => `${when}, then a skip`,
);
const internals = ['the test on the assertion', 'result', 'state', 'toSatisfy', 'the soft flag'];

const { sectionOf } = describeRunner('vitest', {
  heading: /^⎯+\[\d+\/\d+\]⎯\s+|^⎯+ Failed Tests.*\s+/m,
  failures: {
    'concurrent: slow failure': [thrown('slow')],
    'concurrent: quick failure': [thrown('quick')],
    'own expect: held': [held('own')],
    'global expect beside it': [thrown('global')],
    'held on every retry': [held('retry'), held('retry')],
    'held on the first repeat only': [held('repeat')],
    'withdrawn in a test that should fail': ['Expect test to fail'],
    'held, then a skip': [held('skip')],
    'held, then a later skip': [held('skip')],
    'held, then a skip in onTestFinished': [held('skip')],
    ...eachFails('aroundEach:', hasAroundEach ? heldAround : [], held('around'), 'test is skipped; abort execution'),
    ...eachFails('internals: without', internals, thrown('future')),
    'held in onTestFinished': [held('finished')],
    'held in the teardown of a fixture': [held('teardown')],
    'held inside waitFor': [held('waitFor')],
    'soft: withdrawn after another failure': [wrongType],
    'soft: held': [held('soft')],
    'soft: fails at the trailing call': [ambiguous, 'went on'],
    'soft: under resolves': [thrown('soft'), 'went on'],
    'poll: cannot hold': [thrown('poll')],
    'custom message': [`GET /a: ${wrongType}`],
    'custom message when held': [`GET /a: ${held('a')}`],
    'custom message at the trailing call': [`GET /a: ${ambiguous}`],
  },
  printed: { 'asymmetric: reused with the expect of the context': 'toConformToSchema<{ id: Number }>' },
  skipped: [
    'withdrawn, then a skip',
    'held, then a skip on the retry',
    'aroundEach: withdrawn, then a skip',
    ...(hasAroundEach ? [] : heldAround.map((title) => `aroundEach: ${title}`)),
    ...(isAtLeast('vitest', 4) ? [] : ['a bare schema suits schemaMatching']),
  ],
});

test('shows the diff', () => {
  expect(sectionOf(' fails')).toMatch(/^- +id: <Number>,\n\+ +id: "7",$/m);
});

test("a soft failure under resolves has the user's line", () => {
  expect(sectionOf('soft: under resolves')).toMatch(/\d+\|.*expect\.soft.*\n +\| +\^/);
});

test('names an asymmetric matcher in the one-line summary', () => {
  expect(sectionOf('at the root')).toContain("expected { id: 'root' } to deeply equal toConformToSchema{…}");
});
