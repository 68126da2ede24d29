// What a document says of bodies, in one form for every version.

import { quote, show } from '@ratify/core/engine';
import { isJsonObject } from '../../json/is-json-object';
import { child, children, invalid, type Location } from '../../schema/link/location';
import { type ApiDocument, keysAt } from './api-document';
import { type ApiObject, documentObject, isText } from './api-object';
import { encodingOf, type Media, mediaIn } from './media';
import { CONTENT, HEADER, HEADERS, REQUEST_BODY, RESPONSE, RESPONSES, SWAGGER_RESPONSE } from './object-kinds';
import type { ListedParameter } from './parameter-list';
import type { Operation } from './path-item';
import { inlineSchema, looseKeywords, parameterSchema, schemaField } from './schema-field';

export type { Media };

/** The media types of a body. There are none where no body is documented. */
export type DocumentedContent = readonly Media[];

/** The body of a request. */
export interface RequestContent {
  readonly content: DocumentedContent;
  /** It is read only when asked for, so a mistake in it throws only for a request that has no body. */
  isRequired(): boolean;
}

const STATUS = /^\d(?:\d\d|xx)$/i;
const FORMS = ['application/x-www-form-urlencoded', 'multipart/form-data'];

export function statusesOf({ location }: Operation): string[] {
  return keysAt(child(location, 'responses'));
}

/** The key under `responses` for a status: the status itself, then its range, then `default`. */
export function findStatus(operation: Operation, status: string): string | undefined {
  const keys = statusesOf(operation);
  const keyFor = (wanted: string): string | undefined => keys.find((key) => key.toLowerCase() === wanted.toLowerCase());
  return keyFor(status) ?? keyFor(`${status[0]}XX`) ?? keyFor('default');
}

/** Where an operation lists a response, though that may be only a `$ref`. */
export function responsePlace({ location }: Operation, status: string): string {
  return child(child(location, 'responses'), status).at;
}

/** The headers of a response, by name. Each is read when its function is called. */
export function responseHeaders(operation: Operation, status: string): [name: string, open: () => ApiObject][] {
  const headers = responseObject(operation, status).map('headers', HEADERS);
  // Header names may start with "x-", so none of these keys is an extension.
  return children(headers.location).map(([name, written]) => [name, () => headers.open(written, HEADER)]);
}

export function responseContent(api: ApiDocument, operation: Operation, status: string): DocumentedContent {
  const response = responseObject(operation, status);
  if (api.version !== '2.0') return bodyContent(response);
  if (response.fields.schema === undefined && response.fields.content !== undefined) {
    throw invalid(child(response.location, 'content'), 'in Swagger 2.0 a response has a "schema", and no "content"');
  }
  return swaggerContent(response, operation, 'produces');
}

export function requestContent(api: ApiDocument, operation: Operation): RequestContent {
  const { object, item, method } = operation;
  const written = object.field('requestBody', isJsonObject);
  if (api.version !== '2.0' && written.value !== undefined) {
    const body = object.open(written, REQUEST_BODY);
    return { content: bodyContent(body), isRequired: () => body.flag('required') };
  }
  const { parameters, mistakes } = item.parameters(method);
  const fields = parameters.filter(({ place }) => place === 'formData');
  const body = parameters.find(({ place }) => place === 'body')?.object;
  const lost = body ? undefined : mistakes.find(({ mayBeBody }) => mayBeBody);
  if (lost) throw lost.error;
  if (fields.length > 0) {
    return { content: swaggerForm(operation, fields), isRequired: () => fields.some(isRequired) };
  }
  if (body) return { content: swaggerContent(body, operation, 'consumes'), isRequired: () => body.flag('required') };
  if (written.value !== undefined) throw invalid(written, 'in Swagger 2.0 a body is a parameter with "in: body"');
  return { content: [], isRequired: () => false };
}

/** The `content` of a body, a parameter or a header. */
export function contentOf(owner: ApiObject): DocumentedContent {
  const written = child(owner.location, 'content');
  // Unlike other maps, it is a mistake to leave it blank.
  if (written.value !== undefined) owner.api.objectAt(written);
  const content = owner.map('content', CONTENT);
  const types = Object.keys(content.fields);
  if (!types.some((type) => type.includes('/'))) {
    const key = types.includes('schema') ? 'schema' : looseKeywords(content)[0];
    if (key)
      throw invalid(child(content.location, key), 'a schema belongs under a media type, such as "application/json"');
  } else content.refuseUnknownKeys();
  content.refuseLostEntry(/^[\w*]+\/[\w*]/);
  return types.map((type) => mediaIn(content, type));
}

/** A range or `default` also answers for a status whose own key has slipped, and would hide that slip. */
function responseObject({ object }: Operation, status: string): ApiObject {
  const kind = object.api.version === '2.0' ? SWAGGER_RESPONSE : RESPONSE;
  const responses = object.inner('responses', RESPONSES);
  responses.refuseUnknownKeys();
  if (!/^\d+$/.test(status)) {
    object.refuseUnknownKeys();
    responses.refuseLostEntry(STATUS);
    const garbled = keysAt(responses.location).find((key) => /\d/.test(key) && !STATUS.test(key));
    const problem = 'expected a status such as 200, "2XX" or "default"';
    if (garbled) throw invalid(child(responses.location, garbled), `${problem}, got ${quote(garbled)}`);
  }
  return responses.open(child(responses.location, status), kind);
}

function bodyContent(owner: ApiObject): DocumentedContent {
  const key = owner.fields.schema === undefined ? looseKeywords(owner)[0] : 'schema';
  if (key === undefined) return contentOf(owner);
  throw invalid(
    key === 'schema' ? child(owner.location, key) : owner.written,
    'in OpenAPI 3 a schema belongs under "content" and a media type',
  );
}

function swaggerTypes({ object }: Operation, name: 'produces' | 'consumes'): string[] {
  const isTypes = (value: unknown): boolean => [value].flat().every(isText);
  const own = object.field(name, isTypes);
  const field = (own.value ?? undefined) === undefined ? documentObject(object.api).field(name, isTypes) : own;
  const types = [field.value ?? []].flat();
  if (isTypes(types)) return types as string[];
  throw invalid(field, `expected a list of media types, got ${show(field.value)}`);
}

function swaggerContent(owner: ApiObject, operation: Operation, list: 'produces' | 'consumes'): DocumentedContent {
  const written = schemaField(owner);
  if (written.value === undefined) return [];
  const schema =
    child(written, 'type').value === 'file' ? { ...written, value: inlineSchema({ type: 'file' }) } : written;
  const types = swaggerTypes(operation, list);
  return swaggerMedia(types.length > 0 ? types : ['*/*'], written.at, schema, new Map());
}

function swaggerMedia(types: readonly string[], at: string, schema: Location, encoding: Media['encoding']): Media[] {
  return types.map((type) => ({ type, at, schema, itemSchema: { ...schema, value: undefined }, encoding }));
}

function isRequired({ object }: ListedParameter): boolean {
  return object.flag('required');
}

/** `formData` parameters, as the schema and the `encoding` that OpenAPI 3 would have. */
function swaggerForm(operation: Operation, fields: readonly ListedParameter[]): DocumentedContent {
  const properties = Object.fromEntries(fields.map(({ name, object }) => [name, parameterSchema(object).value ?? {}]));
  const value = { type: 'object', properties, required: fields.filter(isRequired).map(({ name }) => name) };
  const encoding = new Map(fields.map(({ name, object }) => [name, encodingOf(object)]));
  const form = child(operation.location, 'parameters');
  // The document's own `consumes` is often JSON, which a form cannot be.
  const consumed = swaggerTypes(operation, 'consumes');
  const types = consumed.filter((type) => FORMS.some((one) => type.toLowerCase().startsWith(one)));
  return swaggerMedia(types.length > 0 ? types : FORMS, form.at, { ...child(form, 'schema'), value }, encoding);
}
