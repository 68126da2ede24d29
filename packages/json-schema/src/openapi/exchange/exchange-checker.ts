import { SchemaError } from '@ratify/core';
import { type ExternalSettings, quote } from '@ratify/core/adapter';
import type { Exchange, ResponseCheck } from '@ratify/core/responses';
import { findStatus, statusesOf } from '../document/content';
import type { Operation } from '../document/path-item';
import type { Schemas } from '../document/schemas';
import { methodsOf, type NearestPaths, nearestPaths } from '../routing/not-documented';
import { pathValues } from '../routing/path-values';
import type { Route, Router } from '../routing/router';
import { type ApiKeys, apiKeysOf } from './api-keys';
import { DocumentedRequest } from './documented-request';
import { DocumentedResponse } from './documented-response';
import type { ExchangeTallies } from './exchange-tallies';
import { checkSecurity } from './security';

interface Parts {
  readonly router: Router;
  readonly responses: Schemas;
  /** `undefined` if requests go unchecked. */
  readonly requests: Schemas | undefined;
  readonly security: boolean;
  readonly extraKeys: ExternalSettings['extraKeys'];
  readonly recorder: ExchangeTallies | undefined;
}

const NO_PATHS: NearestPaths = { templates: [], under: undefined, spanning: undefined };

/** Checks a whole response, and the request that it answers, against a document. */
export class ExchangeChecker {
  private readonly responses = new Map<Operation, Map<string, DocumentedResponse>>();
  private readonly requests = new Map<Operation, DocumentedRequest>();
  private keys: ApiKeys | undefined;

  constructor(private readonly parts: Parts) {}

  apiKeys(): ApiKeys {
    this.keys ??= apiKeysOf(this.parts.router.api);
    return this.keys;
  }

  check(exchange: Exchange, check: ResponseCheck): void {
    const { recorder, extraKeys } = this.parts;
    const route = this.route(exchange);
    const { method, found } = route;
    const status = found && findStatus(found.operation, String(exchange.status));
    if (found) check.operation(`${method} ${found.operation.template}`);
    if (!found || status === undefined) {
      this.undocumented(check, exchange, route);
      const where = (found ?? route.matches[0])?.path.template ?? exchange.target().path;
      if (recorder) check.tally(recorder.undocumented(method, where, exchange.status));
      return;
    }

    const isUnderstood = this.response(found.operation, status).check(exchange, check);
    const request = isUnderstood && exchange.status < 400 && !check.isSettled && this.request(found.operation);
    if (request) {
      const rejectsExtra = (check.settings.extraKeys ?? extraKeys) === 'reject';
      request.checkUrl(check, pathValues(found, route.url), exchange.target().query, rejectsExtra);
      request.checkHeaders(check, exchange);
      // A redirect that turns a request into a GET drops its body.
      if (method === exchange.methods()[0]) request.checkBody(check, exchange);
    }
    if (isUnderstood && this.parts.security) checkSecurity(check, exchange, found.operation);
    if (recorder) check.tally(recorder.checked(found.operation, status, check.conforms ? 'passed' : 'failed'));
  }

  /** After a redirect the method may be the first one or GET, and the document has to tell which. */
  private route(exchange: Exchange): Route {
    const methods = exchange.methods();
    const { path, query, fragment } = exchange.target();
    // The host keeps a path that starts with two slashes from being read as one.
    const url = `//host${path.replace(/^\/?/, '/')}?${query}#${fragment}`;
    const routes = methods.map((method) => this.parts.router.route(method, url));
    const documented = routes.filter(({ found }) => found);
    if (documented.length < 2) return documented[0] ?? routes[routes.length - 1];
    throw new SchemaError(
      `A redirect was followed to ${quote(path)}, and the client does not show whether with ${methods.join(' or ')}. Both are documented. ` +
        "Send the request with { redirect: 'manual' }, and check each response on its own.",
    );
  }

  private undocumented(check: ResponseCheck, exchange: Exchange, route: Route): void {
    const { method } = route;
    const { router } = this.parts;
    const { path } = exchange.target();
    if (route.found) check.undocumentedStatus(statusesOf(route.found.operation));
    else if (route.matches.length > 0) {
      const { template } = route.matches[0].path;
      check.finalFault(['method'], method, { kind: 'method', code: 'value', template, documented: methodsOf(route) });
    } else {
      // Comparing the URL with every path is slow, and serves only the message.
      const nearest = check.explains ? nearestPaths(router, route) : NO_PATHS;
      check.finalFault(['url'], path, { kind: 'path', code: 'value', ...nearest, redirected: exchange.redirected });
    }
  }

  private response(operation: Operation, status: string): DocumentedResponse {
    const byStatus = this.responses.get(operation) ?? new Map<string, DocumentedResponse>();
    const response = byStatus.get(status) ?? new DocumentedResponse(this.parts.responses, operation, status);
    this.responses.set(operation, byStatus.set(status, response));
    return response;
  }

  private request(operation: Operation): DocumentedRequest | undefined {
    const { requests } = this.parts;
    if (requests && !this.requests.has(operation))
      this.requests.set(operation, new DocumentedRequest(requests, operation, this.apiKeys()));
    return this.requests.get(operation);
  }
}
