// The methods `response`, `request` and `schema` of a document. Their arguments are as users give them.

import { SchemaError } from '@ratify/core';
import { type Engine, isPlain, nearest, quote, show } from '@ratify/core/engine';
import { isJsonObject } from '../json/is-json-object';
import { bodyInHand, engineInHand, valueInHand } from '../openapi/check/in-hand';
import type { OpenedDocument } from '../openapi/context/context';
import { demandMedia } from '../openapi/document/choose-media';
import { requestContent, responseContent, responsePlace } from '../openapi/document/content';
import { nameOf, type Operation } from '../openapi/document/path-item';
import { demandOperation, demandStatus } from '../openapi/routing/not-documented';
import { child } from '../schema/link/location';

/** An engine, and the call that gives its schema, with the operation's template in place of a URL. */
export interface Called {
  readonly engine: Engine;
  readonly call: string;
}

export function bodyOfResponse(document: OpenedDocument, [method, url, status, ...rest]: unknown[]): Called {
  const mediaType = readMediaType('response(method, url, status)', rest);
  const operation = operationFor('response()', document, method, url);
  if (typeof status === 'object' || !/^(?:[1-5](?:\d\d|xx)|default)$/i.test(String(status))) {
    throw new SchemaError(`response(): expected a status such as 200, "2XX" or "default", got ${show(status)}`);
  }
  const key = demandStatus(operation, String(status));
  const subject = `The ${key} response of ${operation.method} ${quote(operation.template)}`;
  const response = { method: operation.method, path: operation.template, status: key, isDocumented: true };
  const names = { operation: nameOf(operation), response, isServerError: String(status).startsWith('5') };
  const engine = engineInHand(document, 'response', names, (context) => {
    const content = demandMedia(responseContent(document.api, operation, key), mediaType, subject);
    return bodyInHand(context, content, responsePlace(operation, key), mediaType);
  });
  return { engine, call: callOf('response', [operation.method, operation.template, key], mediaType) };
}

export function bodyOfRequest(document: OpenedDocument, [method, url, ...rest]: unknown[]): Called {
  const mediaType = readMediaType('request(method, url)', rest);
  const operation = operationFor('request()', document, method, url);
  const subject = `The request of ${operation.method} ${quote(operation.template)}`;
  const engine = engineInHand(document, 'request', { operation: nameOf(operation) }, (context) => {
    const content = demandMedia(requestContent(document.api, operation).content, mediaType, subject);
    return bodyInHand(context, content, nameOf(operation), mediaType);
  });
  return { engine, call: callOf('request', [operation.method, operation.template], mediaType) };
}

export function namedSchema(document: OpenedDocument, [name, ...surplus]: unknown[]): Called {
  if (surplus.length > 0) throw noMore('schema(name)', surplus[0]);
  const schemas = document.sides.neither;
  const components = document.api.components();
  const location = typeof name === 'string' ? child(components, name) : undefined;
  if (location?.value !== undefined) {
    // In a drift file, a named schema counts as a response's.
    const engine = engineInHand(document, 'response', {}, (context) =>
      valueInHand(schemas.linked(schemas.ruleAt(location, context)), location.at),
    );
    return { engine, call: callOf('schema', [name as string]) };
  }
  const near = nearest(String(name), isJsonObject(components.value) ? Object.keys(components.value) : [], 3);
  const advice = near.length > 0 ? `The nearest are: ${near.map(show).join(', ')}` : 'No schema is';
  throw new SchemaError(`The schema ${show(name)} is not documented. ${advice}`);
}

function operationFor(owner: string, { router }: OpenedDocument, method: unknown, url: unknown): Operation {
  const isUrl = typeof url === 'string' || Object.prototype.toString.call(url) === '[object URL]';
  if (typeof method === 'string' && isUrl) return demandOperation(router, method, String(url));
  throw new SchemaError(`${owner}: expected a method and a URL, got ${show(method)} and ${show(url)}`);
}

function callOf(name: string, parts: readonly string[], mediaType?: string): string {
  const choice = mediaType === undefined ? '' : `, { mediaType: ${quote(mediaType)} }`;
  return `${name}(${parts.map((part) => quote(part)).join(', ')}${choice})`;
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
