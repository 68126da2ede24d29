import { SchemaError } from '@ratify/core';
import { cached, type ExternalSettings, quote } from '@ratify/core/engine';
import type { DocumentedSecrets, Exchange, ResponseCheck } from '@ratify/core/responses';
import { ifReadable } from '../../schema/rules/mistake';
import type { OpenedDocument } from '../context/context';
import { ExchangeContext } from '../context/exchange-context';
import type { Result } from '../context/result';
import { findStatus, statusesOf } from '../document/content';
import { nameOf, type Operation } from '../document/path-item';
import type { Schemas } from '../document/schemas';
import type { Side } from '../drift/entry';
import { methodsOf, type NearestPaths, nearestPaths } from '../routing/not-documented';
import { pathPattern } from '../routing/path-pattern';
import { pathValues } from '../routing/path-values';
import type { Route, Router } from '../routing/router';
import { type ApiKeys, apiKeysOf } from './api-keys';
import { checkDocument } from './check-document';
import { DocumentedRequest } from './documented-request';
import { DocumentedResponse } from './documented-response';
import { requestSecrets } from './request-secrets';
import { checkSecurity } from './security';

interface Settings {
  readonly requests: boolean;
  readonly security: boolean;
  readonly extraKeys: ExternalSettings['extraKeys'];
}

/** Among several documents, a response is judged by the one that has the most of it. */
const CLAIMS = { nothing: 0, entry: 0.25, path: 0.5, operation: 0.75, status: 1 };

const NO_PATHS: NearestPaths = { templates: [], under: undefined, spanning: undefined };

/** Checks a whole response, and the request that it answers, against a document. */
export class ExchangeChecker {
  private readonly responses = new Map<Operation, Map<string, DocumentedResponse>>();
  private readonly requests = new Map<Operation, DocumentedRequest>();
  private keys: ApiKeys | undefined;

  constructor(
    private readonly document: OpenedDocument,
    private readonly router: Router,
    private readonly sides: Readonly<Record<Side, Schemas>>,
    private readonly settings: Settings,
  ) {}

  secrets(exchange: Exchange): DocumentedSecrets {
    const marked = ifReadable(() => requestSecrets(this.sides.request, exchange, this.route(exchange)));
    return { ...this.apiKeys(), marked: marked ?? [] };
  }

  check(exchange: Exchange, outer: ResponseCheck): Result {
    const context = new ExchangeContext(this.document, exchange, outer);
    return checkDocument(context, () => {
      const route = context.read(() => this.route(exchange));
      const isRead = route && this.checkResponse(context, route);
      if (route) this.checkRequest(context, route);
      if (!context.check.conforms) return false;
      // Only the command asks, and the question may decode a body that nothing else reads.
      const isUndescribed =
        this.document.drift?.isRecorded && !context.isBodyDescribed && exchange.body.kind !== 'none';
      if (isUndescribed) context.result.gaps.push('undescribedBody');
      return isRead || undefined;
    });
  }

  /** False if an accepted mistake in the document left the body unchecked. */
  private checkResponse(context: ExchangeContext, route: Route): boolean | undefined {
    const { check, exchange, result } = context;
    if (!route.found) return this.refuseRoute(context, route);
    const { operation, base } = route.found;
    const status = findStatus(operation, String(exchange.status));
    const isDocumented = status !== undefined;
    result.operation = nameOf(operation);
    result.fullPath = withBase(base, operation.template);
    result.response = {
      method: operation.method,
      path: operation.template,
      status: status ?? String(exchange.status),
      isDocumented,
    };
    check.operation(result.operation);
    check.claim(isDocumented ? CLAIMS.status : CLAIMS.operation);
    const place = (): string => result.operation;
    if (isDocumented) return context.within(place, () => this.response(operation, status).check(context));
    context.within(place, () => check.undocumentedStatus(statusesOf(operation)));
    return true;
  }

  /** Reports a path or a method that is not documented. */
  private refuseRoute(context: ExchangeContext, route: Route): true {
    const { check, exchange, result } = context;
    const { drift, listener } = this.document;
    const { method } = route;
    const template = route.matches[0]?.path.template;
    const sent = exchange.target().path;
    // Only drift and coverage ask for the pattern of a URL, which takes a search.
    const path =
      template ?? (drift || listener ? pathPattern(this.router, route, (text) => check.holdsSecret(text)) : '');
    check.claim(template ? CLAIMS.path : drift?.accepted.forPath(path, sent).length ? CLAIMS.entry : CLAIMS.nothing);
    const base = template ? [] : this.router.basesFor(route.url).base;
    result.response = { method, path: withBase(base, path), status: String(exchange.status), isDocumented: false };
    const report = (): false => {
      if (template)
        return check.finalFault(['method'], method, {
          kind: 'method',
          code: 'value',
          template,
          documented: methodsOf(route),
        });
      // Comparing the URL with every path is slow, and serves only the message.
      const nearest = check.explains ? nearestPaths(this.router, route) : NO_PATHS;
      return check.finalFault(['url'], sent, {
        kind: 'path',
        code: 'value',
        ...nearest,
        redirected: exchange.redirected,
      });
    };
    context.within(() => path, report);
    return true;
  }

  /** A request that the server refused need not be a valid one. */
  private checkRequest(context: ExchangeContext, { method, url, found }: Route): void {
    const { check, exchange, result } = context;
    const { requests, security, extraKeys } = this.settings;
    if (!found || exchange.status >= 400 || check.isCutShort || !(check.conforms || check.explains)) return;
    const { operation } = found;
    const place = (): string => result.operation;
    const checkParts = (): void => {
      const request = cached(
        this.requests,
        operation,
        () => new DocumentedRequest(this.sides.request, operation, this.apiKeys()),
      );
      request.checkUrl(context, pathValues(found, url), (check.run.settings.extraKeys ?? extraKeys) === 'reject');
      request.checkHeaders(context);
      // A redirect that turns a request into a GET drops its body.
      if (method === exchange.methods()[0]) request.checkBody(context);
    };
    context.side = 'request';
    // A client that may have hidden credentials may have hidden any header.
    if ((requests || security) && !exchange.wouldShow('authorization')) result.gaps.push('hiddenRequestHeaders');
    if (requests) context.within(place, checkParts);
    if (security) context.within(place, () => checkSecurity(check, exchange, operation));
  }

  /** After a redirect the method may be the first one or GET, and the document has to tell which. */
  private route(exchange: Exchange): Route {
    const methods = exchange.methods();
    const { path, query, fragment } = exchange.target();
    // The host keeps a path that starts with two slashes from being read as one.
    const url = `//host${path.replace(/^\/?/, '/')}?${query}#${fragment}`;
    const routes = methods.map((method) => this.router.route(method, url));
    const documented = routes.filter(({ found }) => found);
    if (documented.length < 2) return documented[0] ?? routes[routes.length - 1];
    throw new SchemaError(
      `A redirect was followed to ${quote(path)}, and the client does not show whether with ${methods.join(' or ')}. Both are documented. ` +
        "Send the request with { redirect: 'manual' }, and check each response on its own.",
    );
  }

  private response(operation: Operation, status: string): DocumentedResponse {
    const byStatus = cached(this.responses, operation, () => new Map<string, DocumentedResponse>());
    return cached(byStatus, status, () => new DocumentedResponse(this.sides.response, operation, status));
  }

  private apiKeys(): ApiKeys {
    this.keys ??= apiKeysOf(this.document.api);
    return this.keys;
  }
}

function withBase(base: readonly string[], path: string): string {
  return base.map((part) => `/${part}`).join('') + path;
}
