import { SchemaError } from '@ratify/core';
import { quote } from '@ratify/core/engine';
import type { DocumentedSecrets, Exchange, ResponseCheck } from '@ratify/core/responses';
import { ifReadable } from '../../schema/rules/mistake';
import type { OpenedDocument } from '../context/context';
import { ExchangeContext } from '../context/exchange-context';
import type { Result } from '../context/result';
import { findStatus, statusesOf } from '../document/content';
import { nameOf } from '../document/path-item';
import { methodsOf, type NearestPaths, nearestPaths } from '../routing/not-documented';
import { pathPattern } from '../routing/path-pattern';
import type { Route, Router } from '../routing/router';
import { apiKeysOf } from './api-keys';
import { checkDocument } from './check-document';
import { checkRequest } from './check-request';
import { checkResponse } from './check-response';
import { requestSecrets } from './request-secrets';

/** Among several documents, a response is judged by the one that has the most of it. */
const CLAIMS = { nothing: 0, entry: 0.25, path: 0.5, operation: 0.75, status: 1 };

const NO_PATHS: NearestPaths = { templates: [], under: undefined, spanning: undefined };

/** Checks a whole response, and the request that it answers, against a document. */
export function checkExchange(document: OpenedDocument, exchange: Exchange, outer: ResponseCheck): Result {
  return checkDocument(new ExchangeContext(document, exchange, outer), checkOperation);
}

export function exchangeSecrets({ api, router, sides }: OpenedDocument, exchange: Exchange): DocumentedSecrets {
  const marked = ifReadable(() => requestSecrets(sides.request, exchange, routeOf(router, exchange)));
  return { ...apiKeysOf(api), marked: marked ?? [] };
}

function checkOperation(context: ExchangeContext): boolean {
  const { check, exchange, result, document } = context;
  const route = context.read(() => routeOf(document.router, exchange));
  if (!route) result.verdict = 'unreadable';
  else if (!route.found) refuseRoute(context, route);
  else {
    const { operation, base } = route.found;
    const { method, template: path } = operation;
    const status = findStatus(operation, String(exchange.status));
    const isDocumented = status !== undefined;
    result.operation = nameOf(operation);
    result.fullPath = withBase(base, path);
    result.response = { method, path, status: status ?? String(exchange.status), isDocumented };
    check.heading.operation = result.operation;
    check.heading.claim = isDocumented ? CLAIMS.status : CLAIMS.operation;
    context.enter(result.operation);
    if (isDocumented) checkResponse(context, operation, status);
    else check.undocumentedStatus(statusesOf(operation));
  }
  // Only the command asks, and the question may decode a body that nothing else reads.
  if (document.drift?.isRecorded && !context.isBodyDescribed && check.conforms && exchange.body.kind !== 'none')
    result.gaps.push('undescribedBody');
  if (route) checkRequest(context, route);
  return check.conforms;
}

/** Reports a path or a method that is not documented. */
function refuseRoute(context: ExchangeContext, route: Route): void {
  const { check, exchange, result } = context;
  const { drift, listener, router } = context.document;
  const { method } = route;
  const template = route.matches[0]?.path.template;
  const requested = exchange.target().path;
  // Only drift and coverage ask for the pattern of a URL, which takes a search.
  const path = template ?? (drift || listener ? pathPattern(router, route, (text) => check.holdsSecret(text)) : '');
  const base = template ? [] : router.basesFor(route.url).base;
  result.response = { method, path: withBase(base, path), status: String(exchange.status), isDocumented: false };
  context.enter(path);
  if (template) {
    check.heading.claim = CLAIMS.path;
    check.finalFault(['method'], method, { kind: 'method', code: 'value', template, documented: methodsOf(route) });
    return;
  }
  check.heading.claim = drift?.accepted.forPath(path, requested).length ? CLAIMS.entry : CLAIMS.nothing;
  // Comparing the URL with every path is slow, and serves only the message.
  const nearest = check.explains ? nearestPaths(router, route) : NO_PATHS;
  check.finalFault(['url'], requested, { kind: 'path', code: 'value', ...nearest, redirected: exchange.redirected });
}

/** After a redirect the method may be the first one or GET, and the document has to tell which. */
function routeOf(router: Router, exchange: Exchange): Route {
  const methods = exchange.methods();
  const { path, query, fragment } = exchange.target();
  // The host keeps a path that starts with two slashes from being read as one.
  const url = `//host${path.replace(/^\/?/, '/')}?${query}#${fragment}`;
  const routes = methods.map((method) => router.route(method, url));
  const documented = routes.filter(({ found }) => found);
  if (documented.length < 2) return documented[0] ?? routes[routes.length - 1];
  throw new SchemaError(
    `A redirect was followed to ${quote(path)}, and the client does not show whether with ${methods.join(' or ')}. Both are documented. ` +
      "Send the request with { redirect: 'manual' }, and check each response on its own.",
  );
}

function withBase(base: readonly string[], path: string): string {
  return base.map((part) => `/${part}`).join('') + path;
}
