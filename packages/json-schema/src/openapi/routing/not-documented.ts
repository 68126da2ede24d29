import { SchemaError } from '@ratify/core';
import { nearest, pathByKind, quote, show } from '@ratify/core/engine';
import { pairLookalikes, splitUrl } from '@ratify/core/responses';
import { findStatus, statusesOf } from '../document/content';
import type { Operation } from '../document/path-item';
import type { Route, Router } from './router';
import { parseAddress } from './segments';

/** The operation for a URL or a template. Throws, with what is documented instead, if there is none. */
export function demandOperation(router: Router, method: string, url: string): Operation {
  const route = router.route(method.toUpperCase(), url);
  if (route.found) return route.found.operation;
  if (route.matches.length > 0) {
    throw new SchemaError(
      `The method ${show(method)} is not documented for ${quote(route.matches[0].path.template)}. ` +
        `Its methods are: ${methodsOf(route).join(', ') || 'none'}`,
    );
  }
  const { templates, under, spanning: long } = nearestPaths(router, route);
  const near = `${templates.map(show).join(', ')}${under ? `, under ${quote(under)}` : ''}`;
  throw new SchemaError(
    `The path ${show(pathByKind(splitUrl(url).path))} is not documented. ` +
      (templates.length > 0 ? `The nearest are: ${near}` : 'No path is') +
      (long
        ? `. If ${long.part} may hold slashes, pass the template ${quote(long.template)} in place of the URL, or give the parameter "x-multi-segment: true"`
        : ''),
  );
}

/** The key under `responses` that covers a status. Throws if none does. */
export function demandStatus(operation: Operation, status: string): string {
  const key = findStatus(operation, status);
  if (key !== undefined) return key;
  const keys = statusesOf(operation).map((one) => quote(one).slice(1, -1));
  throw new SchemaError(
    `The status ${status} is not documented for ${operation.method} ${quote(operation.template)}. ` +
      `Its statuses are: ${keys.join(', ') || 'none'}`,
  );
}

export function methodsOf({ matches }: Route): string[] {
  return [...new Set(matches.flatMap(({ item }) => [...item.methods.keys()]))];
}

/** What to say of a URL that fits no path. */
export interface NearestPaths {
  /** The three that are most like it. */
  readonly templates: readonly string[];
  /** The base path, if the URL lacks it. */
  readonly under: string | undefined;
  readonly spanning: ReturnType<Router['templateIfSpanning']>;
}

export function nearestPaths(router: Router, { method, url }: Route): NearestPaths {
  const { longest, base } = router.basesFor(url);
  const rest = url.segments.slice(base.length);
  // With its parameters filled in from the URL, a template differs from it only where it really does.
  const filled = new Map<string, string[]>();
  for (const template of router.templates()) {
    const { segments, endsInSlash } = parseAddress(template);
    const parts = segments.map((part, index) => (/^\{[^{}]*\}$/.test(part) ? rest[index] || part : part));
    const text = (endsInSlash ? [...parts, ''] : parts).join('/');
    filled.set(text, [...(filled.get(text) ?? []), template]);
  }
  const texts = nearest(rest.join('/'), filled.keys(), 3);
  const templates = texts.flatMap((text) => filled.get(text) ?? []).slice(0, 3);
  const under = longest.length > 0 && base.length === 0 ? `/${longest.join('/')}` : undefined;
  const alike = texts.filter((text) => text.split('/').length === rest.length);
  const isTypo = pairLookalikes([rest.join('/')], alike).size > 0;
  return { templates, under, spanning: isTypo ? undefined : router.templateIfSpanning(method, url) };
}
