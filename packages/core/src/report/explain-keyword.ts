import type { KeywordProblem, Mention } from '../check/faults/keyword-problem';
import { isPlain } from '../values/kind';
import { show, showKey } from '../values/show';
import { clip } from '../values/text';
import { adviseToJson, count, type Explanation, got } from './phrases';

const MOST_LISTED = 5;
const LONGEST_SCHEMA = 120;

/** `found` is the value as a message shows it. */
export function explainKeyword(problem: KeywordProblem, found: string): Explanation {
  const wanted = (expected: string, actual = found): Explanation => got(expected, actual);
  switch (problem.keyword) {
    case 'false':
      return wanted('nothing here');
    case 'noBody':
      return wanted('no body');
    case 'emptyObjectAsBody':
      return wanted('no body', `${found} (supertest gives {} for an empty body: assert on the whole response instead)`);
    case 'notJson':
      return wanted('a JSON value');
    case 'ormRow':
      return wanted('an object', adviseToJson(found));
    case 'cycle':
      return wanted('a JSON value', 'a circular reference');
    case 'repeatedKey':
      return { expected: 'one such key', message: 'repeated key, which parsers read in different ways' };
    case 'readOnly':
      return { expected: 'no such key', message: `unexpected read-only key in a request, holding ${found}` };
    case 'writeOnly':
      // Such a value is often a secret, and messages end up in logs.
      return { expected: 'no such key', message: 'unexpected write-only key in a response' };
    case 'not':
      return wanted(`anything but ${mention(problem.schema)}`);
    case 'propertyNames':
      return wanted(`a key that conforms to ${mention(problem.schema)}`);
    case 'anyOf':
      return wanted(list(problem.members.map(mention), 'or'));
    case 'oneOf':
      return wanted(
        'exactly one alternative',
        `${found}, which conforms to ${list(problem.members.map(mention), 'and')}`,
      );
    case 'contains':
      return wanted(
        `${bound(problem, 'item')} conforming to ${mention(problem.schema)}`,
        `${problem.count} in ${found}`,
      );
    case 'propertyCount':
      return wanted(bound(problem, 'key'), `${problem.count} in ${found}`);
    case 'dependentRequired':
      return { expected: 'a value', message: `missing key, required with ${show(problem.by)}` };
    case 'digits':
      return wanted(problem.expected);
    case 'style':
      return wanted(`a value written as in ${show(problem.example)}`);
    case 'partType':
      return wanted(`a part of type ${list(problem.documented.map(show), 'or')}`, `one of type ${found}`);
    case 'format':
      return wanted(`${problem.ofIntegers ? 'an integer' : 'a string'} in ${show(problem.format)} format`);
    case 'ambiguousKeys':
      return {
        expected: 'one such key',
        message: `ambiguous key, the value has ${list(problem.keys.map(show).sort(), 'and')}`,
      };
    case 'unreadable':
      return { expected: 'a readable value', message: `reading it threw ${show(problem.error)}` };
  }
}

function mention(schema: Mention): string {
  if ('name' in schema) return `the schema ${show(schema.name)}`;
  if ('keys' in schema) return `an object with ${list(schema.keys.map(show), 'and')}`;
  return 'label' in schema ? schema.label : `the schema ${clip(printKeywords(schema.keywords), LONGEST_SCHEMA)}`;
}

/** `show` would sort the keys, and stop above the level where two subschemas mostly differ. */
function printKeywords(held: unknown): string {
  if (Array.isArray(held)) return `[${held.slice(0, LONGEST_SCHEMA).map(printKeywords).join(', ')}]`;
  if (typeof held !== 'object' || held === null || !isPlain(held)) return held === undefined ? '…' : show(held);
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
