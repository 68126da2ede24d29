import { type Schema, SchemaError } from '@ratify/core';
import { type ExternalEngine, externalSchema, nearest, quote, show } from '@ratify/core/adapter';
import { engineFor } from '../check/engine-for';
import { isJsonObject } from '../json/is-json-object';
import { toJsonText } from '../json/to-json-text';
import { Linker } from '../link/linker';
import { child } from '../link/location';
import { ApiDocument } from '../openapi/api-document';
import { type Body, findStatus, requestBody, responseBody } from '../openapi/find-body';
import { noBody } from '../openapi/no-body';
import type { Operation } from '../openapi/path-item';
import { demandOperation } from '../routing/not-documented';
import { Router } from '../routing/router';
import type { Forbidden, Rule } from '../rules/rule';
import { refuseSample } from '../vet/refuse-sample';
import { vetKeywords } from '../vet/vet-keywords';
import { readOptions } from './read-options';

/** In a large API one schema often leads to all the others, and preparing them would take longer than parsing. */
const UP_FRONT = 100;

/**
 * How `openApi` reads a document.
 *
 * @example
 * const options: OpenApiOptions = { formats: false };
 * const api = openApi({ openapi: '3.1.0', components: { schemas: { Id: { format: 'uuid' } } } }, options);
 * expect('nope').toConformToSchema(api.schema('Id'));
 */
export interface OpenApiOptions {
  /** The documents that `$ref`s name by URI, other than files. Nothing is ever fetched. */
  readonly schemas?: Readonly<Record<string, object | boolean>> | undefined;
  /** `false` leaves `format` unchecked. */
  readonly formats?: boolean | undefined;
}

/**
 * The schemas of an OpenAPI document. Asking for one that it lacks throws a `SchemaError` that lists the nearest.
 *
 * @example
 * const api: OpenApi = openApi('openapi.yaml');
 * expect({ city: 'London' }).toConformToSchema(api.schema('Address'));
 */
export interface OpenApi {
  /**
   * The body of a response. `writeOnly` properties are not required of it, and must not be in it.
   *
   * @example
   * expect({ id: 42, name: 'Ada' }).toConformToSchema(openApi('openapi.yaml').response('GET', '/users/42', 200));
   */
  response<T = unknown>(method: string, url: string | URL, status: number | string): Schema<T>;
  /**
   * The body of a request. `readOnly` properties are not required of it, and must not be in it.
   *
   * @example
   * expect({ name: 'Ada', password: 'correct horse' }).toConformToSchema(openApi('openapi.yaml').request('POST', '/users'));
   */
  request<T = unknown>(method: string, url: string | URL): Schema<T>;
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
 * Opens an OpenAPI 3.0, 3.1 or Swagger 2.0 document: a path or file URL of JSON or YAML, or a parsed document.
 *
 * @example
 * const api = openApi('openapi.yaml');
 * expect({ id: 42, name: 'Ada' }).toConformToSchema(api.response('GET', '/v1/users/42?full=1', 200));
 */
export function openApi(source: string | URL | object, options?: OpenApiOptions): OpenApi {
  const { schemas, formats } = readOptions('openApi()', options, ['schemas', 'formats']);
  const api = new ApiDocument(source, schemas);
  const router = new Router(api);
  const vet = vetKeywords();
  const linkerFor = (forbidden?: Forbidden): Linker =>
    new Linker(api.registry, { formats, forbidden, vet, upFront: UP_FRONT });
  const linkers = { response: linkerFor('writeOnly'), request: linkerFor('readOnly'), schema: linkerFor() };
  const opening = [
    api.name === undefined ? 'document' : quote(api.name),
    ...(options ? [toJsonText(options) ?? 'options'] : []),
  ];

  const make = <T>(kind: keyof typeof linkers, parts: string[], body: Body): Schema<T> => {
    const call = `${kind}(${parts.map((part) => quote(part)).join(', ')})`;
    return externalSchema({
      engine: bodyEngine(linkers[kind], body),
      source: `openApi(${opening.join(', ')}).${call}`,
      label: `api.${call}`,
      identity: [api.root.value, formats, schemas, call],
    }) as Schema<T>;
  };
  const operationFor = (owner: string, method: unknown, url: unknown): Operation => {
    const isUrl = typeof url === 'string' || Object.prototype.toString.call(url) === '[object URL]';
    if (typeof method === 'string' && isUrl) return demandOperation(router, method, String(url));
    throw new SchemaError(`${owner}: expected a method and a URL, got ${show(method)} and ${show(url)}`);
  };

  return {
    response(method, url, status, ...surplus: unknown[]) {
      refuseSurplus('response(method, url, status)', surplus);
      const operation = operationFor('response()', method, url);
      if (typeof status === 'object' || !/^(?:[1-5](?:\d\d|xx)|default)$/i.test(String(status))) {
        throw new SchemaError(`response(): expected a status such as 200, "2XX" or "default", got ${show(status)}`);
      }
      const key = findStatus(operation, String(status));
      return make('response', [operation.method, operation.template, key], responseBody(api, operation, key));
    },
    request(method, url, ...surplus: unknown[]) {
      refuseSurplus('request(method, url)', surplus);
      const operation = operationFor('request()', method, url);
      return make('request', [operation.method, operation.template], requestBody(api, operation));
    },
    schema(name, ...surplus: unknown[]) {
      refuseSurplus('schema(name)', surplus);
      const components = api.components();
      const location = typeof name === 'string' ? child(components, name) : undefined;
      if (location?.value !== undefined) return make('schema', [name], [location]);
      const near = nearest(String(name), isJsonObject(components.value) ? Object.keys(components.value) : [], 3);
      const advice = near.length > 0 ? `The nearest are: ${near.map(show).join(', ')}` : 'No schema is';
      throw new SchemaError(`The schema ${show(name)} is not documented. ${advice}`);
    },
  };
}

function bodyEngine(linker: Linker, body: Body): ExternalEngine {
  if (body.length === 0) return noBody;
  const members = body.map((location) => linker.link(location));
  for (const [index, location] of body.entries()) refuseSample(location, members[index]);
  const either: Rule = { at: body[0].at, own: {}, allOf: [], asserts: true, unions: [{ exactlyOne: false, members }] };
  return engineFor(members.length === 1 ? members[0] : either, linker.forbiddenInUse);
}

/** Options such as `extraKeys` belong to the assertion. Ignoring them here would make it laxer than it reads. */
function refuseSurplus(signature: string, surplus: unknown[]): void {
  if (surplus.length > 0) throw new SchemaError(`${signature} takes no more arguments, got ${show(surplus[0])}`);
}
