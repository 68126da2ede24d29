// What a document says of bodies, in one form for every version.

import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { child, invalid, type Location } from '../../schema/link/location';
import { type ApiDocument, keysAt, type ObjectLocation } from './api-document';
import type { Operation } from './path-item';

/** One media type of a body. A part that the document leaves out has the value `undefined`. */
export interface Media {
  /** As written, such as `application/json; v=2` or `image/*`. */
  readonly type: string;
  readonly schema: Location;
  readonly itemSchema: Location;
  readonly encoding: Location;
}

/** The media types of a body. There are none where no body is documented. */
export type DocumentedContent = readonly Media[];

const FORMS = ['application/x-www-form-urlencoded', 'multipart/form-data'];

/** The fields of a Swagger parameter or header that are not keywords of its schema. */
const NOT_KEYWORDS = ['name', 'in', 'required', 'collectionFormat', 'allowEmptyValue'];

export function statusesOf({ location }: Operation): string[] {
  return keysAt(child(location, 'responses'));
}

/** The key under `responses` for a status: the status itself, then its range, then `default`. */
export function findStatus(operation: Operation, status: string): string | undefined {
  const keys = statusesOf(operation);
  const keyFor = (wanted: string): string | undefined => keys.find((key) => key.toLowerCase() === wanted.toLowerCase());
  return keyFor(status) ?? keyFor(`${status[0]}XX`) ?? keyFor('default');
}

export function responseAt(api: ApiDocument, operation: Operation, status: string): ObjectLocation {
  return api.objectAt(child(child(operation.location, 'responses'), status));
}

export function responseContent(api: ApiDocument, operation: Operation, status: string): DocumentedContent {
  const response = responseAt(api, operation, status);
  if (api.version !== '2.0') return bodyContent(api, response);
  return swaggerContent(child(response, 'schema'), swaggerTypes(api, operation, 'produces'));
}

export function requestContent(
  api: ApiDocument,
  operation: Operation,
): { content: DocumentedContent; required: boolean } {
  if (api.version !== '2.0') {
    const written = child(operation.location, 'requestBody');
    const body = written.value === undefined ? undefined : api.objectAt(written);
    return { content: body ? bodyContent(api, body) : [], required: body?.value.required === true };
  }
  const parameters = operation.item.parameters(operation.method);
  const types = swaggerTypes(api, operation, 'consumes');
  const fields = parameters.filter(({ value }) => value.in === 'formData');
  if (fields.length > 0) {
    return {
      content: swaggerForm(operation, fields, types),
      required: fields.some(({ value }) => value.required === true),
    };
  }
  const body = parameters.find(({ value }) => value.in === 'body');
  return { content: body ? swaggerContent(child(body, 'schema'), types) : [], required: body?.value.required === true };
}

/** The `content` of a body, a parameter or a header. */
export function contentAt(api: ApiDocument, owner: Location): DocumentedContent {
  const written = child(owner, 'content');
  if (written.value === undefined) return [];
  const content = api.objectAt(written);
  return Object.keys(content.value).map((type) => {
    const entry = child(content, type);
    // In YAML, a media type with nothing under it is null.
    return mediaAt(type, isJsonObject(entry.value) ? api.objectAt(entry) : entry);
  });
}

/** Swagger writes the keywords of a parameter's or a header's schema among its other fields. */
export function inlineSchema(fields: JsonObject, depth = 0): JsonObject {
  const schema = Object.fromEntries(Object.entries(fields).filter(([key]) => !NOT_KEYWORDS.includes(key)));
  if (isJsonObject(schema.items) && depth < 8) schema.items = inlineSchema(schema.items, depth + 1);
  return schema.type === 'file' ? { type: 'string', format: 'binary' } : schema;
}

function mediaAt(type: string, media: Location): Media {
  return {
    type,
    schema: child(media, 'schema'),
    itemSchema: child(media, 'itemSchema'),
    encoding: child(media, 'encoding'),
  };
}

function bodyContent(api: ApiDocument, owner: ObjectLocation): DocumentedContent {
  if (owner.value.content === undefined && owner.value.schema !== undefined) {
    throw invalid(child(owner, 'schema'), 'in OpenAPI 3 a schema belongs under "content" and a media type');
  }
  return contentAt(api, owner);
}

function swaggerTypes(api: ApiDocument, operation: Operation, list: 'produces' | 'consumes'): string[] {
  const types = child(operation.location, list).value ?? child(api.root, list).value;
  return Array.isArray(types) ? types.map(String) : [];
}

function swaggerContent(written: Location, types: readonly string[]): DocumentedContent {
  if (written.value === undefined) return [];
  const schema =
    child(written, 'type').value === 'file' ? { ...written, value: inlineSchema({ type: 'file' }) } : written;
  return (types.length > 0 ? types : ['*/*']).map((type) => ({ ...mediaAt(type, { ...written, value: {} }), schema }));
}

/** `formData` parameters, as the schema and the `encoding` that OpenAPI 3 would have. */
function swaggerForm(
  operation: Operation,
  fields: readonly ObjectLocation[],
  consumed: readonly string[],
): DocumentedContent {
  const byName = (read: (field: JsonObject) => unknown): JsonObject =>
    Object.fromEntries(fields.map(({ value }) => [value.name, read(value)]));
  const required = fields.filter(({ value }) => value.required === true).map(({ value }) => String(value.name));
  const schema = { type: 'object', properties: byName((field) => inlineSchema(field)), required };
  const form = { ...child(operation.location, 'parameters'), value: { schema, encoding: byName((field) => field) } };
  // The document's own `consumes` is often JSON, which a form cannot be.
  const types = consumed.filter((type) => FORMS.some((one) => type.toLowerCase().startsWith(one)));
  return (types.length > 0 ? types : FORMS).map((type) => mediaAt(type, form));
}
