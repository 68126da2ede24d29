import { SchemaError } from '@ratify/core';
import { parseYamlFile } from './parse-yaml';

/** A body of YAML, read as a document is. `undefined` if it is malformed, or holds several documents. */
export function parseYamlBody(text: string): unknown {
  try {
    return parseYamlFile(text, 'the body') ?? null;
  } catch (error) {
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}
