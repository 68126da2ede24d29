import { LimitError } from '@ratify/core';
import { quote } from '@ratify/core/adapter';
import { CORE_SCHEMA, loadAll, mergeTag, YAMLException } from 'js-yaml';
import { expandedSize } from '../json/to-json-text';
import { syntaxError } from './syntax-error';

/** How many values aliases may add to a file, beyond one for each of its characters. */
const MAX_ALIASED_VALUES = 1_000_000;

/** YAML 1.2, as OpenAPI asks, so `2024-01-31` and `no` are text. Merge keys are the one addition. */
export function parseYaml(text: string, name: string): unknown {
  const limit = text.length + MAX_ALIASED_VALUES;
  const bomb = (): LimitError =>
    new LimitError(`Cannot read ${quote(name)}: its aliases expand to more than 1,000,000 values`);
  let documents: unknown[];
  try {
    documents = loadAll(text, { schema: CORE_SCHEMA.withTags(mergeTag), maxDepth: 1000, maxTotalMergeKeys: limit });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    throw error.reason.includes('maxTotalMergeKeys') ? bomb() : syntaxError(name, error.mark, error.reason);
  }
  const [document, ...others] = documents.filter((found) => found !== null);
  if (others.length > 0) throw syntaxError(name, undefined, `expected one YAML document, got ${others.length + 1}`);
  if (text.includes('*') && expandedSize(document) > limit) throw bomb();
  return document;
}
