import { LimitError } from '@ratify/core';
import { isRounded, limitDepth, quote } from '@ratify/core/engine';
import type { YAMLException } from 'js-yaml';
import { unlessMistaken } from '../json/unless-mistaken';
import { loadParser } from './parsers';
import { refuseFalseSpaces } from './refuse-false-spaces';
import { syntaxError } from './syntax-error';
import { newerSchema, olderSchema, Respelt } from './yaml-schemas';

/** How many values aliases may add to a file, beyond one for each of its characters. */
const MAX_ALIASED_VALUES = 1_000_000;

/**
 * YAML 1.2, as OpenAPI asks, so `2024-01-31` and `no` are text. Merge keys are the one addition. With `keepsDigits`,
 * an integer that a number would round is given as text.
 */
export function parseYamlFile(text: string, name: string, keepsDigits = false): unknown {
  refuseFalseSpaces(text, name);
  const limit = text.length + MAX_ALIASED_VALUES;
  const bomb = (): LimitError =>
    new LimitError(`Cannot read ${quote(name)}: its aliases expand to more than 1,000,000 values`);
  let documents: unknown[];
  try {
    documents = loadDocuments(text, { maxDepth: 1000, maxTotalMergeKeys: limit });
  } catch (error) {
    if (!isYamlError(error)) throw error;
    if (error.reason.includes('maxTotalMergeKeys')) throw bomb();
    throw syntaxError(name, error.reason, error.mark);
  }
  if (unwrapValues(documents, keepsDigits) > limit) throw bomb();
  const [document, ...others] = documents.filter((found) => found !== null);
  if (others.length > 0) throw syntaxError(name, `expected one YAML document, got ${others.length + 1}`);
  return document;
}

/** A body of YAML, read as a document is. `undefined` if it is malformed, or holds several documents. */
export function parseYamlBody(text: string): unknown {
  return unlessMistaken(() => parseYamlFile(text, 'the body') ?? null);
}

/**
 * The specification wants every line of a `{ … }`, a `[ … ]` or a quoted text to be indented past its key. Most parsers
 * let that go, so public documents break the rule. js-yaml 5 has no setting for it, and version 4 reads such a file.
 */
function loadDocuments(text: string, limits: object): unknown[] {
  try {
    return loadParser('js-yaml').loadAll(text, { ...limits, schema: newerSchema() });
  } catch (error) {
    if (!isYamlError(error) || error.reason !== 'deficient indentation') throw error;
    try {
      return loadParser('js-yaml-4').loadAll(text, undefined, { ...limits, schema: olderSchema() });
    } catch (later) {
      // A bracket or a quote that is never closed also shows as a line with too little indentation, close to it.
      throw isYamlError(later) && AFTER_UNCLOSED.test(later.reason) ? error : later;
    }
  }
}

const AFTER_UNCLOSED = /flow collection|quoted scalar|bad indentation|multiline key/;

/** Puts each `Respelt` value in its place. Gives the number of values with aliases written out: `Infinity` for a loop. */
function unwrapValues(documents: unknown[], keepsDigits: boolean): number {
  const sizes = new Map<object, number>();
  const visit = (holder: object, depth: number): number => {
    limitDepth(depth);
    sizes.set(holder, Number.POSITIVE_INFINITY);
    let size = 1;
    for (const [key, held] of Object.entries(holder)) {
      if (typeof held !== 'object' || held === null || held instanceof Respelt) size++;
      else size += sizes.get(held) ?? visit(held, depth + 1);
      if (held instanceof Respelt)
        Reflect.set(holder, key, keepsDigits && isRounded(held.value) ? held.written : held.value);
    }
    sizes.set(holder, size);
    return size;
  };
  return visit(documents, -1);
}

function isYamlError(error: unknown): error is YAMLException {
  return (error as Error | undefined)?.name === 'YAMLException';
}
