import { LimitError } from '@ratify/core';
import { quote } from '@ratify/core/engine';
import type { YAMLException } from 'js-yaml';
import { expandedSize } from '../json/to-json-text';
import { loadParser } from './parsers';
import { refuseFalseSpaces } from './refuse-false-spaces';
import { syntaxError } from './syntax-error';

/** How many values aliases may add to a file, beyond one for each of its characters. */
const MAX_ALIASED_VALUES = 1_000_000;

/** YAML 1.2, as OpenAPI asks, so `2024-01-31` and `no` are text. Merge keys are the one addition. */
export function parseYamlFile(text: string, name: string): unknown {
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
  const [document, ...others] = documents.filter((found) => found !== null);
  if (others.length > 0) throw syntaxError(name, `expected one YAML document, got ${others.length + 1}`);
  if (text.includes('*') && expandedSize(document) > limit) throw bomb();
  return document;
}

/**
 * The specification wants every line of a `{ … }`, a `[ … ]` or a quoted text to be indented past its key. Most parsers
 * let that go, so public documents break the rule. js-yaml 5 has no setting for it, and version 4 reads such a file.
 */
function loadDocuments(text: string, limits: object): unknown[] {
  const yaml = loadParser('js-yaml');
  try {
    return yaml.loadAll(text, { ...limits, schema: yaml.CORE_SCHEMA.withTags(yaml.mergeTag) });
  } catch (error) {
    if (!isYamlError(error) || error.reason !== 'deficient indentation') throw error;
    const older = loadParser('js-yaml-4');
    try {
      return older.loadAll(text, undefined, {
        ...limits,
        schema: older.CORE_SCHEMA.extend({ implicit: [older.types.merge] }),
      });
    } catch (later) {
      // A bracket or a quote that is never closed also shows as a line with too little indentation, close to it.
      throw isYamlError(later) && AFTER_UNCLOSED.test(later.reason) ? error : later;
    }
  }
}

const AFTER_UNCLOSED = /flow collection|quoted scalar|bad indentation|multiline key/;

function isYamlError(error: unknown): error is YAMLException {
  return (error as Error | undefined)?.name === 'YAMLException';
}
