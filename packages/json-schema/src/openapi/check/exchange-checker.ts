import { SchemaError } from '@ratify/core';
import { type ExternalSettings, quote } from '@ratify/core/engine';
import type { DocumentedSecrets, Exchange, ResponseCheck } from '@ratify/core/responses';
import type { ExchangeContext } from '../context/exchange-context';
import { findStatus, statusesOf } from '../document/content';
import { nameOf, type Operation } from '../document/path-item';
import type { Schemas } from '../document/schemas';
import { methodsOf, type NearestPaths, nearestPaths } from '../routing/not-documented';
import { pathPattern } from '../routing/path-pattern';
import { pathValues } from '../routing/path-values';
import type { Route, Router } from '../routing/router';
import { type ApiKeys, apiKeysOf } from './api-keys';
import type { Subject } from './check-document';
import { DocumentedRequest } from './documented-request';
import { DocumentedResponse } from './documented-response';
import { requestSecrets } from './request-secrets';
import { checkSecurity } from './security';

interface Parts {
  readonly router: Router;
  readonly responses: Schemas;
  readonly requests: Schemas;
  readonly checksRequests: boolean;
  readonly security: boolean;
  readonly extraKeys: ExternalSettings['extraKeys'];
}

/** Among several documents, a response is judged by the one that has the most of it. */
const CLAIMS = { nothing: 0, entry: 0.25, path: 0.5, operation: 0.75, status: 1 };

const NO_PATHS: NearestPaths = { templates: [], under: undefined, spanning: undefined };

/** Checks a whole response, and the request that it answers, against a document. */
export class ExchangeChecker implements Subject<ExchangeContext> {
  private readonly responses = new Map<Operation, Map<string, DocumentedResponse>>();
  private readonly requests = new Map<Operation, DocumentedRequest>();
  private keys: ApiKeys | undefined;

  constructor(private readonly parts: Parts) {}

  secrets(exchange: Exchange): DocumentedSecrets {
    try {
      return { ...this.apiKeys(), marked: requestSecrets(this.parts.requests, exchange, this.route(exchange)) };
    } catch (error) {
      // The check tells of what cannot be read, if that bears on its verdict.
      if (error instanceof SchemaError) return this.apiKeys();
      throw error;
    }
  }

  private apiKeys(): ApiKeys {
    this.keys ??= apiKeysOf(this.parts.router.api);
    return this.keys;
  }

  check(context: ExchangeContext): boolean | undefined {
    const conforms = this.checkExchange(context);
    const { document, exchange, isBodyDescribed, result } = context;
    // Only the command asks, and the question may decode a body that nothing else reads.
    const asks = document.drift?.isRecorded && conforms !== false;
    if (asks && !isBodyDescribed && exchange.body.kind !== 'none') result.gaps.push('undescribedBody');
    return conforms;
  }

  private checkExchange(context: ExchangeContext): boolean | undefined {
    const { check, exchange, result } = context;
    const route = context.read(() => this.route(exchange));
    if (!route) return undefined;
    const { method, found } = route;
    const status = found && findStatus(found.operation, String(exchange.status));
    if (found) {
      check.claim(status === undefined ? CLAIMS.operation : CLAIMS.status);
      result.operation = nameOf(found.operation);
      result.fullPath = found.base.map((part) => `/${part}`).join('') + found.path.template;
      check.operation(result.operation);
    }
    if (!found || status === undefined) {
      // Only drift and coverage ask for the path of a URL that is not documented, which takes a search.
      const asks = context.document.drift ?? context.document.listener;
      const path =
        (found ?? route.matches[0])?.path.template ??
        (asks ? pathPattern(this.parts.router, route, (text) => check.holdsSecret(text)) : '');
      if (!found) {
        const isAccepted = context.document.drift?.accepted.forPath(path, exchange.target().path).length;
        check.claim(route.matches.length > 0 ? CLAIMS.path : isAccepted ? CLAIMS.entry : CLAIMS.nothing);
      }
      context.within(
        () => result.operation || path,
        () => this.undocumented(check, exchange, route),
      );
      this.checkRequest(context, route);
      result.response = { method, path, status: String(exchange.status), isDocumented: false };
      return check.conforms;
    }

    const { operation } = found;
    result.response = { method: operation.method, path: operation.template, status, isDocumented: true };
    const isRead = context.within(
      () => result.operation,
      () => this.response(operation, status).check(context),
    );
    this.checkRequest(context, route);
    return check.conforms && (isRead || undefined);
  }

  /** A request that the server refused need not be a valid one. */
  private checkRequest(context: ExchangeContext, { method, url, found }: Route): void {
    const { check, exchange, result } = context;
    const { checksRequests, security, extraKeys } = this.parts;
    if (!found || exchange.status >= 400 || check.isCutShort || check.isSettled) return;
    const { operation } = found;
    const place = (): string => result.operation;
    const checkParts = (): void => {
      const request = this.request(operation);
      request.checkUrl(context, pathValues(found, url), (check.run.settings.extraKeys ?? extraKeys) === 'reject');
      request.checkHeaders(context);
      // A redirect that turns a request into a GET drops its body.
      if (method === exchange.methods()[0]) request.checkBody(context);
    };
    context.side = 'request';
    // A client that may have hidden credentials may have hidden any header.
    if ((checksRequests || security) && !exchange.wouldShow('authorization')) result.gaps.push('hiddenRequestHeaders');
    if (checksRequests) context.within(place, checkParts);
    if (security) context.within(place, () => checkSecurity(check, exchange, operation));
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

  private request(operation: Operation): DocumentedRequest {
    const request =
      this.requests.get(operation) ?? new DocumentedRequest(this.parts.requests, operation, this.apiKeys());
    this.requests.set(operation, request);
    return request;
  }
}
