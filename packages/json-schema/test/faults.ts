import { conforms, ratify } from '@ratify/core';
import { expect } from 'vitest';
import { HOT, START_COST } from '../src/schema/check/engine-for';

/** A line for each mismatch. Also holds the quick verdict to the same answer. */
export function faults(value, schema, options?) {
  const report = ratify(value, schema, options);
  expect(conforms(value, schema, options)).toBe(report.valid);
  expect(report.valid).toBe(report.messages.length === 0);
  return report.messages;
}

/** Uses a schema until it has generated code, with and without `extraKeys: 'reject'`. */
export function heated(schema) {
  for (let use = 0; use <= HOT / START_COST; use++) {
    conforms(null, schema);
    conforms(null, schema, { extraKeys: 'reject' });
  }
  return schema;
}

/** The name and message of what a function throws. */
export function thrown(task) {
  try {
    task();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
  return 'nothing thrown';
}
