import type { Schema } from '@ratify/core';
import { externalSchema, quote } from '@ratify/core/engine';
import { type DocumentedSecrets, type Exchange, type ResponseCheck, responseSchema } from '@ratify/core/responses';
import { checkExchange, exchangeSecrets } from '../openapi/check/check-exchange';
import type { Result } from '../openapi/context/result';
import { ApiDocument } from '../openapi/document/api-document';
import { Schemas } from '../openapi/document/schemas';
import { driftOf } from '../openapi/drift/drift';
import { readEntries } from '../openapi/drift/drift-file';
import { pathValueTest } from '../openapi/parameters/path-value-test';
import { Router } from '../openapi/routing/router';
import { openDriftFile } from '../platform/node';
import { coverageRecorder } from '../record/coverage-recorder';
import { driftRecorder } from '../record/drift-recorder';
import { listenerFor } from '../record/listener';
import type { Forbidden } from '../schema/rules/rule';
import { vetKeywords } from '../schema/vet/vet-keywords';
import { bodyOfRequest, bodyOfResponse, type Called, namedSchema } from './body-schemas';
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
  /** The file of accepted drift that `ratify-schema drift --accept` writes: its path, its file URL, or the file parsed. */
  readonly drift?: string | URL | object | undefined;
  /** `false` leaves the request unchecked when a whole response is. */
  readonly requests?: boolean | undefined;
  /** The names of path parameters that may hold several segments, as a file's path does. */
  readonly multiSegment?: readonly string[] | undefined;
  /** `false` lets pass a 2xx answer to a request that lacks the credentials which the document asks for. */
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
  const settings = readDocumentOptions('openApi()', options, ['requests', 'multiSegment', 'security', 'drift']);
  const { schemas, formats, extraKeys, requests, strict, asSpecified } = settings;
  const api = new ApiDocument(source, schemas, { asMeant: !asSpecified, strict });
  // The option is a path, a file URL or the parsed file.
  const file = typeof settings.drift === 'string' ? openDriftFile(settings.drift) : undefined;
  const stored = file ? file.root : settings.drift;
  const entries = stored === undefined ? [] : readEntries(stored, file ? quote(file.name) : 'the option "drift"');
  const ofDrift = driftRecorder(api, file ? { url: file.uri } : stored ? 'parsed' : 'none', entries);
  const drift = ofDrift || entries.length > 0 ? driftOf(api.places, entries, ofDrift !== undefined) : undefined;
  const keepsMistakes = drift?.isRecorded || drift?.accepted.hasMistakes;
  const vet = vetKeywords();
  const schemasFor = (forbidden?: Forbidden): Schemas =>
    new Schemas(api, { formats, forbidden, vet }, extraKeys, keepsMistakes);
  const sides = { response: schemasFor('writeOnly'), request: schemasFor('readOnly'), neither: schemasFor() };
  const listener = listenerFor(ofDrift, coverageRecorder(sides.response));
  const router = new Router(api, settings.multiSegment, pathValueTest(sides.request));
  const document = { api, router, sides, settings, drift, listener };
  const given = options && new WrittenOptions(file ? ({ ...options, drift: file.name } as OpenApiOptions) : options);
  const name = api.name === undefined ? 'document' : quote(api.name);
  const opening = `openApi(${name}${given ? `, ${given.source ?? 'options'}` : ''})`;
  const identity = [api.root.value, formats && { ...given?.tests }, schemas, extraKeys, strict, asSpecified, entries];

  const make = <T>({ engine, call }: Called): Schema<T> => {
    const names = { source: `${opening}.${call}`, label: `api.${call}`, identity: [...identity, call] };
    return externalSchema({ engine, ...names }) as Schema<T>;
  };
  const methods: Pick<OpenApi, 'response' | 'request' | 'schema'> = {
    response: (...args: unknown[]) => make(bodyOfResponse(document, args)),
    request: (...args: unknown[]) => make(bodyOfRequest(document, args)),
    schema: (...args: unknown[]) => make(namedSchema(document, args)),
  };

  const checker: DocumentChecker = {
    check: checkExchange.bind(undefined, document),
    secrets: exchangeSecrets.bind(undefined, document),
  };
  return responseSchema(
    {
      source: opening,
      label: opening,
      identity: [...identity, requests, settings.multiSegment, settings.security],
      check: (exchange, check) => checker.check(exchange, check).verdict !== 'failed',
      secrets: checker.secrets,
    },
    { ...methods, [CHECKER]: checker },
  );
}

/** How another schema of responses has a document judge its exchange first. */
export interface DocumentChecker {
  check(exchange: Exchange, check: ResponseCheck): Result;
  secrets(exchange: Exchange): DocumentedSecrets;
}

const CHECKER = Symbol.for('ratify.documentChecker');

/** `undefined` unless the value is what `openApi` gave, in either copy of the package. */
export function checkerOf(api: unknown): DocumentChecker | undefined {
  return Object(api)[CHECKER];
}
