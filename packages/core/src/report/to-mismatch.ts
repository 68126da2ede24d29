import type { Fault } from '../check/faults/problem';
import type { Mismatch } from '../schema/mismatch';
import type { Node } from '../schema/node';
import { SchemaError } from '../schema/schema-error';
import { unwrap } from '../schema/unwrap';
import { sentFileSize } from '../values/as-sent';
import { className, isError, isObject } from '../values/kind';
import { isOrmRow } from '../values/orm-row';
import { showPath, toPointer } from '../values/path';
import { HIDDEN } from '../values/secret-name';
import { show } from '../values/show';
import { addedKeys } from '../values/state';
import { clip, codePoints, reveal } from '../values/text';
import { unlessThrown } from '../values/unless-thrown';
import { showWithAdvice } from './advice';
import { contrast } from './contrast';
import { describe, describeLengths } from './describe';
import { explainKeyword } from './explain-keyword';
import { explainMissingItem } from './explain-missing-item';
import { explainResponse } from './explain-response';
import { count, type Explanation, got, list } from './phrases';
import { quotable, showFound } from './quoting';

const LONGEST_MESSAGE = 500;

/** A fault's value as a message gives it. The fault must have been through `quotable`. */
export function showActual({ actual, shown, path, settings }: Fault): string {
  const sent = settings.sent?.(path);
  return sent === undefined && shown !== undefined && settings.quoteValues ? shown : showFound(actual, settings, sent);
}

/** The fault must have been through `quotable`. */
export function toMismatch(fault: Fault): Mismatch {
  const { problem, path, actual, rule } = fault;
  const { expected, message } = explain(fault, showActual(fault));
  const isNamed = 'node' in problem && problem.node?.kind === 'predicate' && problem.node.name === rule;
  const mismatch: Mismatch = {
    code: problem.code,
    path,
    pointer: toPointer(path),
    expected,
    actual,
    message: clip(message, LONGEST_MESSAGE) + (rule === undefined || isNamed ? '' : ` (rule ${show(rule)})`),
    ...(rule !== undefined && { rule }),
  };
  const wording = fault.wording ?? fault.settings.messages?.[problem.code];
  if (wording === undefined) return mismatch;
  const own: unknown = typeof wording === 'function' ? wording(mismatch) : wording;
  if (typeof own !== 'string') {
    throw new SchemaError(
      `The message function for the mismatch at ${showPath(path)} must return text, got ${show(own)}.`,
    );
  }
  return { ...mismatch, message: reveal(own) };
}

export function toLine({ path, message }: Mismatch): string {
  return `${showPath(path)}: ${message}`;
}

/** A fault for a file to hold: in Ratify's own words and with no secret, whatever the assertion's options say. */
export function lineOf(fault: Fault): string {
  const settings = { ...fault.settings, messages: undefined, showSecrets: false, quoteValues: true };
  return toLine(toMismatch(quotable({ ...fault, wording: undefined, settings })));
}

function explain(fault: Fault, shown: string): Explanation {
  const { problem } = fault;
  const key = fault.path.at(-1);
  switch (problem.is) {
    case 'unmet':
      return explainUnmet(problem.node, fault, shown);
    case 'size':
      return got(describeLengths(problem.limits, problem.unit), problem.size ? `${problem.size}: ${shown}` : shown);
    case 'duplicate': {
      const when = problem.sanitized ? ' once sanitized' : '';
      return { expected: 'a unique item', message: `duplicate of item ${problem.first}${when}, holding ${shown}` };
    }
    case 'missing-item':
      return explainMissingItem(problem, fault.actual as unknown[], shown, (part) => showFound(part, fault.settings));
    case 'extra-item':
      return { expected: 'no such item', message: `unexpected item, holding ${shown}` };
    case 'missing': {
      const expected = describe(problem.node, key);
      if (problem.found !== undefined) return { expected, message: `missing key (found ${show(problem.found)})` };
      return { expected, message: `missing key${problem.node.kind === 'anything' ? '' : `, expected ${expected}`}` };
    }
    case 'extra': {
      const guess = problem.meant === undefined ? '' : ` (did you mean ${show(problem.meant)}?)`;
      return { expected: 'no such key', message: `unexpected key, holding ${shown}${guess}` };
    }
    case 'ambiguous': {
      const holder = problem.inSchema ? 'the schema' : 'the value';
      return { expected: 'one such key', message: `ambiguous key, ${holder} has ${list(problem.keys, 'and', show)}` };
    }
    case 'invalid-key': {
      const expected = describe(problem.node);
      return { expected, message: `invalid key, expected ${expected}` };
    }
    case 'order': {
      const differs = problem.wanted.findIndex((each, index) => each !== problem.held[index]);
      const from = Math.max(0, differs);
      const [wanted, held] = [problem.wanted[from], problem.held[from]].map(show);
      return { expected: `key ${wanted} before ${held}`, message: `expected key ${wanted} before ${held}` };
    }
    case 'choice':
      return got(
        `exactly ${problem.count} of the keys ${list(problem.keys, 'and', show)}`,
        problem.held.length === 0 ? 'none' : list(problem.held, 'and', show),
      );
    case 'threw': {
      const error = show(problem.error);
      if (!problem.node) return { expected: 'a readable value', message: `reading it threw ${error}` };
      const expected =
        problem.node.kind === 'transform' ? 'a value that the transform takes' : describe(problem.node, key);
      return { expected, message: `expected ${expected}, got ${shown} (it threw ${error})` };
    }
    case 'said': {
      const text = reveal(problem.text);
      const message = problem.node.kind === 'rules' ? text : `${clip(text, 300)} (got ${shown})`;
      return { expected: describe(problem.node), message };
    }
    case 'keyword':
      return explainKeyword(problem.keyword, shown);
    case 'response':
      return explainResponse(problem.response, shown, fault);
  }
}

function explainUnmet(node: Node, { problem: { code }, actual, path, settings }: Fault, shown: string): Explanation {
  const expected = describe(node, path.at(-1));
  // What more is said of a value, such as its length or where it differs, would quote it.
  if (!settings.quoteValues || sentFileSize(actual, settings.sent?.(path)) !== undefined) return got(expected, shown);
  if (node.kind === 'const' && typeof node.value === 'string' && typeof actual === 'string' && node.value !== actual) {
    return got(...contrast(node.value, actual));
  }
  if (code === 'length' && !String(actual).includes(HIDDEN)) {
    // Text that is cut short says its length already.
    const text = show(actual);
    return got(expected, text.endsWith('"') ? `${text} (${count(codePoints(actual as string), 'character')})` : text);
  }
  const isOfType = code === 'type' || (isOrmRow(actual) && code === 'alternatives');
  const found = (isOfType && unlessThrown(() => showWithAdvice(actual, shown, unwrap(node)))) || shown;
  // Two values can differ in a part that is left out, and two symbols can have one description.
  if (found !== expected) return got(expected, found);
  return got(expected, `${found}, which prints alike but ${unseenDifference(node, actual)}`);
}

/** How two values differ though they print alike, as do errors of two classes, or Dates with keys added to them. */
function unseenDifference(node: Node, actual: unknown): string {
  const wanted = node.kind === 'same' ? node.value : undefined;
  if (!isObject(wanted) || !isObject(actual)) return 'is not equal';
  for (const key of [...addedKeys(wanted), ...addedKeys(actual)]) {
    const [own, other] = [actual, wanted].map((each) => show(Object.getOwnPropertyDescriptor(each, key)?.value));
    if (own !== other) return `has ${own} for ${show(key)}, not ${other}`;
  }
  if (!isError(wanted) || !isError(actual)) return 'is not equal';
  const [own, other] = [actual, wanted].map((error) => reveal(className(error.constructor)));
  if (own !== other) return `is of the class ${own}, not ${other}`;
  const [held, listed] = [actual, wanted].map((error) => show(Object.getOwnPropertyDescriptor(error, 'errors')?.value));
  return held === listed ? 'is not equal' : `has the errors ${held}, not ${listed}`;
}
