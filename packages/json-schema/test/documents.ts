import { conforms } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import { expect } from 'vitest';
import { faults, heated } from './faults';

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

/** The schema `It` of a document with these components. */
export const component = (schemas, options?, openapi = '3.0.3') =>
  openApi({ openapi, components: { schemas } }, options).schema('It');

/** The lines for each value. Also holds generated code to the same verdicts. */
export function linesFor(schema, ...values) {
  const lines = values.map((value) => faults(value, schema));
  heated(schema);
  expect(values.map((value) => conforms(value, schema))).toEqual(lines.map(({ length }) => length === 0));
  return lines.map((found) => found.join('; ') || 'passes');
}

export const verdictsFor = (schema, ...values) => linesFor(schema, ...values).map((line) => line === 'passes');
