import { SchemaError } from '@ratify/core';
import { quote, show } from '@ratify/core/adapter';
import { child, invalid, type Location } from '../link/location';
import { type ApiDocument, keysAt } from './api-document';
import type { Operation } from './path-item';

/** The schemas of which a body must meet one. There are none where no body is documented. */
export type Body = readonly Location[];

/** The key under `responses` for a status: the status itself, then its range, then `default`. */
export function findStatus({ method, template, location }: Operation, status: string): string {
  const keys = keysAt(child(location, 'responses'));
  for (const wanted of [status, `${status[0]}XX`, 'default']) {
    const key = keys.find((documented) => documented.toLowerCase() === wanted.toLowerCase());
    if (key !== undefined) return key;
  }
  throw new SchemaError(
    `The status ${status} is not documented for ${method} ${quote(template)}. ` +
      `Its statuses are: ${keys.map((key) => quote(key).slice(1, -1)).join(', ') || 'none'}`,
  );
}

export function responseBody(api: ApiDocument, operation: Operation, status: string): Body {
  const response = api.objectAt(child(child(operation.location, 'responses'), status));
  const subject = `The ${status} response of ${operation.method} ${quote(operation.template)}`;
  return api.version === '2.0'
    ? swaggerBody(api, operation, response, 'produces', subject)
    : content(api, response, subject);
}

export function requestBody(api: ApiDocument, operation: Operation): Body {
  const subject = `The request of ${operation.method} ${quote(operation.template)}`;
  if (api.version !== '2.0') {
    const body = child(operation.location, 'requestBody');
    return body.value === undefined ? [] : content(api, api.objectAt(body), subject);
  }
  const parameters = operation.item.parameters(operation.method);
  if (parameters.some(({ value }) => value.in === 'formData')) throw notJson(subject, ['formData']);
  const body = parameters.find(({ value }) => value.in === 'body');
  return body ? swaggerBody(api, operation, body, 'consumes', subject) : [];
}

function content(api: ApiDocument, owner: Location, subject: string): Body {
  const media = child(owner, 'content');
  if (media.value === undefined && child(owner, 'schema').value !== undefined) {
    throw invalid(child(owner, 'schema'), 'in OpenAPI 3 a schema belongs under "content" and a media type');
  }
  const types = media.value === undefined ? [] : Object.keys(api.objectAt(media).value);
  if (types.length === 0) return [];
  const schemas = jsonTypes(types, subject).map((type) => child(child(api.objectAt(media), type), 'schema'));
  const given = schemas.filter(({ value }) => value !== undefined);
  return given.length > 0 ? given : [{ ...schemas[0], value: {} }];
}

function swaggerBody(api: ApiDocument, operation: Operation, owner: Location, list: string, subject: string): Body {
  const schema = child(owner, 'schema');
  if (schema.value === undefined) return [];
  if (child(schema, 'type').value === 'file') throw notJson(subject, ['file']);
  const types = child(operation.location, list).value ?? child(api.root, list).value;
  if (Array.isArray(types) && types.length > 0) jsonTypes(types.map(String), subject);
  return [schema];
}

/** The JSON media types among some, or else the wildcards that cover JSON. */
function jsonTypes(types: string[], subject: string): string[] {
  for (const pattern of [/^[^/;]+\/(?:[^;]+\+)?json\s*(?:;|$)/i, /^(?:application|\*)\/\*\s*(?:;|$)/i]) {
    const found = types.filter((type) => pattern.test(type.trim()));
    if (found.length > 0) return found;
  }
  throw notJson(subject, types);
}

function notJson(subject: string, types: string[]): SchemaError {
  return new SchemaError(`${subject} is not documented as JSON, only as ${types.map(show).join(', ')}`);
}
