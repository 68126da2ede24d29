import { openApi } from '@ratify/json-schema';

export const JSON_TYPE = { 'content-type': 'application/json' };
export const integer = { type: 'integer' };
export const text = { type: 'string' };
export const listOf = (items) => ({ type: 'array', items });
export const objectOf = (properties, rest = {}) => ({ type: 'object', properties, ...rest });
export const content = (schema, type = 'application/json', rest = {}) => ({ content: { [type]: { schema, ...rest } } });

/** A document with one operation, `POST /a` unless `path` says otherwise, that answers 204 unless `responses` does. */
export function apiWith({ path = '/a', document = { openapi: '3.2.0' }, options = undefined, ...operation }) {
  const post = { responses: { 204: { description: 'Done' } }, ...operation };
  return openApi({ ...document, paths: { [path]: { post } } }, options);
}

/** A response to `POST /a`, as plain data. */
export function exchange(parts = {}) {
  return { method: 'POST', url: '/a', status: 204, headers: {}, ...parts };
}
