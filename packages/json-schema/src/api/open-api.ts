import { type Schema, SchemaError } from '@ratify/core';
import { type ExternalEngine, externalSchema, isPlain, nearest, quote, show } from '@ratify/core/adapter';
import { responseSchema } from '@ratify/core/responses';
import { isJsonObject } from '../json/is-json-object';
import { ApiDocument } from '../openapi/document/api-document';
import { demandMedia } from '../openapi/document/choose-media';
import { requestContent, responseContent } from '../openapi/document/content';
import type { Operation } from '../openapi/document/path-item';
import { Schemas } from '../openapi/document/schemas';
import { bodyEngine, noBodyEngine } from '../openapi/exchange/body-schema';
import { ExchangeChecker } from '../openapi/exchange/exchange-checker';
import { pathValueTest } from '../openapi/parameters/path-value-test';
import { demandOperation, demandStatus } from '../openapi/routing/not-documented';
import { Router } from '../openapi/routing/router';
import { recorderFor } from '../record/recorder';
import { child } from '../schema/link/location';
import type { Forbidden } from '../schema/rules/rule';
import { vetKeywords } from '../schema/vet/vet-keywords';
import { type DocumentOptions, readDocumentOptions } from './read-options';
import { WrittenOptions } from './written-options';

/**
 * How `openApi` reads a document.
 *
 * @example
 * const options: OpenApiOptions = { formats: false };
 * const api = openApi({ openapi: '3.1.0', components: { schemas: { Id: { format: 'uuid' } } } }, options);
 * expect('nope').toConformToSchema(api.schema('Id'));
 */
export interface OpenApiOptions extends DocumentOptions {
  /** `false` leaves the request unchecked when a whole response is. */
  readonly requests?: boolean | undefined;
  /** The names of path parameters that may hold several segments, as a file's path does. */
  readonly multiSegment?: readonly string[] | undefined;
  /** `true` makes a fault of a 2xx answer to a request that lacks the credentials which the document asks for. */
  readonly security?: boolean | undefined;
}

interface BodyOptions {
  /** Such as `'text/csv'`. By default it is JSON, or else the one media type that is documented. */
  readonly mediaType?: string | undefined;
}

/**
 * An OpenAPI document. It is itself a schema of whole responses, which finds the operation and checks the status, the
 * headers, the body and the request. Its methods give the schemas of bodies alone, and throw a `SchemaError` that lists
 * the nearest if the document lacks the one asked for.
 *
 * @example
 * const api: OpenApi = openApi('openapi.yaml');
 * expect({ method: 'DELETE', url: '/v1/users/42', status: 204, headers: {} }).toConformToSchema(api);
 * expect({ city: 'London' }).toConformToSchema(api.schema('Address'));
 */
export interface OpenApi extends Schema {
  /**
   * The body of a response. `writeOnly` properties are not required of it, and must not be in it.
   *
   * @example
   * expect({ id: 42, name: 'Ada' }).toConformToSchema(openApi('openapi.yaml').response('GET', '/users/42', 200));
   */
  response<T = unknown>(method: string, url: string | URL, status: number | string, options?: BodyOptions): Schema<T>;
  /**
   * The body of a request. `readOnly` properties are not required of it, and must not be in it.
   *
   * @example
   * expect({ name: 'Ada', password: 'correct horse' }).toConformToSchema(openApi('openapi.yaml').request('POST', '/users'));
   */
  request<T = unknown>(method: string, url: string | URL, options?: BodyOptions): Schema<T>;
  /**
   * A schema under `components.schemas`, or under `definitions` in Swagger 2.0. It is taken as written:
   * `readOnly` and `writeOnly` make no difference.
   *
   * @example
   * expect({ city: 'London' }).toConformToSchema(openApi('openapi.yaml').schema('Address'));
   */
  schema<T = unknown>(name: string): Schema<T>;
}

/**
 * Opens an OpenAPI 3.0, 3.1, 3.2 or Swagger 2.0 document: a path or file URL of JSON or YAML, or a parsed document.
 *
 * @example
 * const api = openApi('openapi.yaml');
 * expect({ id: 42, name: 'Ada' }).toConformToSchema(api.response('GET', '/v1/users/42?full=1', 200));
 */
export function openApi(source: string | URL | object, options?: OpenApiOptions): OpenApi {
  const settings = readDocumentOptions('openApi()', options, [
    'schemas',
    'formats',
    'extraKeys',
    'requests',
    'strict',
    'multiSegment',
    'security',
  ]);
  const { schemas, formats, extraKeys, requests, strict } = settings;
  const api = new ApiDocument(source, schemas, strict);
  const recorder = recorderFor(api);
  const vet = vetKeywords();
  const schemasFor = (forbidden?: Forbidden): Schemas => new Schemas(api, { formats, forbidden, vet }, extraKeys);
  const sides = { response: schemasFor('writeOnly'), request: schemasFor('readOnly'), neither: schemasFor() };
  const router = new Router(api, settings.multiSegment, pathValueTest(sides.request));
  const given = options && new WrittenOptions(options);
  const written = [
    api.name === undefined ? 'document' : quote(api.name),
    ...(given ? [given.source ?? 'options'] : []),
  ];
  const opening = `openApi(${written.join(', ')})`;
  const identity = [api.root.value, formats && { ...given?.tests }, schemas, extraKeys, strict];

  const make = <T>(engine: ExternalEngine, name: string, parts: string[], mediaType?: string): Schema<T> => {
    const choice = mediaType === undefined ? '' : `, { mediaType: ${quote(mediaType)} }`;
    const call = `${name}(${parts.map((part) => quote(part)).join(', ')}${choice})`;
    const names = { source: `${opening}.${call}`, label: `api.${call}`, identity: [...identity, call] };
    return externalSchema({ engine, ...names }) as Schema<T>;
  };
  const operationFor = (owner: string, method: unknown, url: unknown): Operation => {
    const isUrl = typeof url === 'string' || Object.prototype.toString.call(url) === '[object URL]';
    if (typeof method === 'string' && isUrl) return demandOperation(router, method, String(url));
    throw new SchemaError(`${owner}: expected a method and a URL, got ${show(method)} and ${show(url)}`);
  };

  const methods: Pick<OpenApi, 'response' | 'request' | 'schema'> = {
    response(method, url, status, ...rest: unknown[]) {
      const mediaType = readMediaType('response(method, url, status)', rest);
      const operation = operationFor('response()', method, url);
      if (typeof status === 'object' || !/^(?:[1-5](?:\d\d|xx)|default)$/i.test(String(status))) {
        throw new SchemaError(`response(): expected a status such as 200, "2XX" or "default", got ${show(status)}`);
      }
      const key = demandStatus(operation, String(status));
      const subject = `The ${key} response of ${operation.method} ${quote(operation.template)}`;
      const content = demandMedia(responseContent(api, operation, key), mediaType, subject, strict);
      const engine = content.length > 0 ? bodyEngine(sides.response, content, mediaType) : noBodyEngine('response');
      const counted = recorder?.counting(engine, operation, key) ?? engine;
      return make(counted, 'response', [operation.method, operation.template, key], mediaType);
    },
    request(method, url, ...rest: unknown[]) {
      const mediaType = readMediaType('request(method, url)', rest);
      const operation = operationFor('request()', method, url);
      const subject = `The request of ${operation.method} ${quote(operation.template)}`;
      const content = demandMedia(requestContent(api, operation).content, mediaType, subject, strict);
      const engine = content.length > 0 ? bodyEngine(sides.request, content, mediaType) : noBodyEngine('request');
      return make(engine, 'request', [operation.method, operation.template], mediaType);
    },
    schema(name, ...surplus: unknown[]) {
      if (surplus.length > 0) throw noMore('schema(name)', surplus[0]);
      const components = api.components();
      const location = typeof name === 'string' ? child(components, name) : undefined;
      if (location?.value !== undefined)
        return make(sides.neither.engine(sides.neither.ruleAt(location)), 'schema', [name]);
      const near = nearest(String(name), isJsonObject(components.value) ? Object.keys(components.value) : [], 3);
      const advice = near.length > 0 ? `The nearest are: ${near.map(show).join(', ')}` : 'No schema is';
      throw new SchemaError(`The schema ${show(name)} is not documented. ${advice}`);
    },
  };

  const checker = new ExchangeChecker({
    router,
    responses: sides.response,
    requests: requests ? sides.request : undefined,
    security: settings.security,
    extraKeys,
    recorder,
  });
  return responseSchema(
    {
      source: opening,
      label: opening,
      identity: [...identity, requests, settings.multiSegment, settings.security],
      check: (exchange, check) => checker.check(exchange, check),
      secrets: () => checker.apiKeys(),
    },
    methods,
  );
}

/** Options such as `extraKeys` belong to the assertion. Ignoring them here would make it laxer than it reads. */
function readMediaType(call: string, [options = {}, ...surplus]: unknown[]): string | undefined {
  if (!isPlain(options) || Object.keys(options).some((key) => key !== 'mediaType')) throw noMore(call, options);
  if (surplus.length > 0) throw noMore(call, surplus[0]);
  const { mediaType } = options;
  if (mediaType === undefined || (typeof mediaType === 'string' && mediaType.includes('/'))) return mediaType;
  throw new SchemaError(`${call}: expected a media type such as "text/csv", got ${show(mediaType)}`);
}

function noMore(signature: string, surplus: unknown): SchemaError {
  return new SchemaError(`${signature} takes no more arguments, got ${show(surplus)}`);
}
