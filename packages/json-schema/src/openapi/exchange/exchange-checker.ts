import { SchemaError } from '@ratify/core';
import { type ExternalSettings, quote } from '@ratify/core/engine';
import type { Exchange, ResponseCheck } from '@ratify/core/responses';
import { findStatus, statusesOf } from '../document/content';
import { nameOf, type Operation } from '../document/path-item';
import type { Schemas } from '../document/schemas';
import { methodsOf, type NearestPaths, nearestPaths } from '../routing/not-documented';
import { pathPattern } from '../routing/path-pattern';
import { pathValues } from '../routing/path-values';
import type { Route, Router } from '../routing/router';
import { type ApiKeys, apiKeysOf } from './api-keys';
import { DocumentedRequest } from './documented-request';
import { DocumentedResponse } from './documented-response';
import type { ExchangeTallies, ResponseOutcome } from './exchange-tallies';
import { checkSecurity } from './security';

interface Parts {
  readonly router: Router;
  readonly responses: Schemas;
  readonly requests: Schemas;
  readonly checksRequests: boolean;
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
    const { recorder, responses } = this.parts;
    const route = responses.attempt(() => this.route(exchange));
    if (!route) return;
    const { method, found } = route;
    const status = found && findStatus(found.operation, String(exchange.status));
    if (found) check.operation(nameOf(found.operation));
    if (!found || status === undefined) {
      responses.within(
        () => this.placeOf(route, check),
        () => this.undocumented(check, exchange, route),
      );
      this.checkRequest(check, exchange, route);
      const where = (found ?? route.matches[0])?.path.template ?? exchange.target().path;
      // Accepted drift does not make it documented.
      if (recorder)
        check.tally({ ...recorder.undocumented(method, where, exchange.status), conformed: check.conforms });
      return;
    }

    const { operation } = found;
    const checkBoth = (): ResponseOutcome => {
      const isRead = responses.within(
        () => nameOf(operation),
        () => this.response(operation, status).check(exchange, check),
      );
      this.checkRequest(check, exchange, route);
      if (!check.conforms) return 'failed';
      return isRead ? (responses.hasExcused ? 'drifted' : 'passed') : 'unreadable';
    };
    if (recorder) check.tally(recorder.checked(operation, status, recorder.reading(operation, status, checkBoth)));
    else checkBoth();
  }

  /** A request that the server refused need not be a valid one. */
  private checkRequest(check: ResponseCheck, exchange: Exchange, { method, url, found }: Route): void {
    const { requests, checksRequests, security, extraKeys } = this.parts;
    if (!found || exchange.status >= 400 || check.isCutShort || check.isSettled) return;
    const { operation } = found;
    const at = (): string => nameOf(operation);
    const checkParts = (): void => {
      const request = this.request(operation);
      const rejectsExtra = (check.settings.extraKeys ?? extraKeys) === 'reject';
      request.checkUrl(check, pathValues(found, url), exchange.target().query, rejectsExtra);
      request.checkHeaders(check, exchange);
      // A redirect that turns a request into a GET drops its body.
      if (method === exchange.methods()[0]) request.checkBody(check, exchange);
    };
    if (checksRequests) requests.within(at, checkParts);
    if (security) requests.within(at, () => checkSecurity(check, exchange, operation));
  }

  /** As much of a route as is documented. */
  private placeOf(route: Route, check: ResponseCheck): string {
    if (route.found) return nameOf(route.found.operation);
    return route.matches[0]?.path.template ?? pathPattern(this.parts.router, route, (text) => check.holdsSecret(text));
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
    const response =
      byStatus.get(status) ??
      new DocumentedResponse(this.parts.responses, operation, status, this.parts.recorder?.fields);
    this.responses.set(operation, byStatus.set(status, response));
    return response;
  }

  private request(operation: Operation): DocumentedRequest {
    const request =
      this.requests.get(operation) ?? new DocumentedRequest(this.parts.requests, operation, this.apiKeys());
    this.requests.set(operation, request);
    return request;
  }
}
