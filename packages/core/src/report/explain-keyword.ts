import type { KeywordProblem, Mention } from '../check/faults/keyword-problem';
import { isPlain } from '../values/kind';
import { show, showKey } from '../values/show';
import { clip } from '../values/text';
import { adviseToJson, count, type Explanation, got } from './phrases';

const MOST_LISTED = 5;
const LONGEST_SCHEMA = 120;

type Explain<Keyword> = (problem: KeywordProblem & { keyword: Keyword }, found: string) => Explanation;

/** `found` is the value as a message shows it. */
export function explainKeyword(problem: KeywordProblem, found: string): Explanation {
  return (EXPLANATIONS[problem.keyword] as Explain<string>)(problem, found);
}

const EXPLANATIONS: { [Keyword in KeywordProblem['keyword']]: Explain<Keyword> } = {
  false: (_, found) => got('nothing here', found),
  noBody: (_, found) => got('no body', found),
  emptyObjectAsBody: (_, found) =>
    got('no body', `${found} (supertest gives {} for an empty body: assert on the whole response instead)`),
  notJson: (_, found) => got('a JSON value', found),
  ormRow: (_, found) => got('an object', adviseToJson(found)),
  cycle: () => got('a JSON value', 'a circular reference'),
  repeatedKey: () => ({ expected: 'one such key', message: 'repeated key, which parsers read in different ways' }),
  readOnly: (_, found) => ({
    expected: 'no such key',
    message: `unexpected read-only key in a request, holding ${found}`,
  }),
  // Such a value is often a secret, and messages end up in logs.
  writeOnly: () => ({ expected: 'no such key', message: 'unexpected write-only key in a response' }),
  not: ({ schema }, found) => got(`anything but ${mention(schema)}`, found),
  propertyNames: ({ schema }, found) => got(`a key that conforms to ${mention(schema)}`, found),
  anyOf: ({ members }, found) => got(list(members.map(mention), 'or'), found),
  oneOf: ({ members }, found) =>
    got('exactly one alternative', `${found}, which conforms to ${list(members.map(mention), 'and')}`),
  contains: (problem, found) =>
    got(`${bound(problem, 'item')} conforming to ${mention(problem.schema)}`, `${problem.count} in ${found}`),
  propertyCount: (problem, found) => got(bound(problem, 'key'), `${problem.count} in ${found}`),
  dependentRequired: ({ by }) => ({ expected: 'a value', message: `missing key, required with ${show(by)}` }),
  digits: ({ expected }, found) => got(expected, found),
  style: ({ example }, found) => got(`a value written as in ${show(example)}`, found),
  partType: ({ documented }, found) =>
    got(`a part of type ${list(documented.map(show), 'or')}`, `one of type ${found}`),
  format: ({ ofIntegers, format }, found) =>
    got(`${ofIntegers ? 'an integer' : 'a string'} in ${show(format)} format`, found),
  ambiguousKeys: ({ keys }) => ({
    expected: 'one such key',
    message: `ambiguous key, the value has ${list(keys.map(show).sort(), 'and')}`,
  }),
  unreadable: ({ error }) => ({ expected: 'a readable value', message: `reading it threw ${show(error)}` }),
};

function mention(schema: Mention): string {
  if ('name' in schema) return `the schema ${show(schema.name)}`;
  if ('keys' in schema) return `an object with ${list(schema.keys.map(show), 'and')}`;
  return 'label' in schema ? schema.label : `the schema ${clip(printKeywords(schema.keywords), LONGEST_SCHEMA)}`;
}

/** `show` would sort the keys, and stop above the level where two subschemas mostly differ. */
function printKeywords(held: unknown): string {
  if (Array.isArray(held)) return `[${held.slice(0, LONGEST_SCHEMA).map(printKeywords).join(', ')}]`;
  if (!isPlain(held)) return held === undefined ? '…' : show(held);
  const entries = Object.entries(held).map(([key, inner]) => `${showKey(key)}: ${printKeywords(inner)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

function bound({ count: held, limit }: { count: number; limit: number }, noun: string): string {
  return `${held < limit ? 'at least' : 'at most'} ${count(limit, noun)}`;
}

function list(parts: readonly string[], last: 'and' | 'or'): string {
  const shown = parts.slice(0, MOST_LISTED);
  if (parts.length > MOST_LISTED) shown.push(`${parts.length - MOST_LISTED} more`);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}`;
}
