import { looksGenerated } from '@ratify/core/engine';
import type { Exchange, ResponseCheck } from '@ratify/core/responses';
import { ApiDocument } from '../openapi/document/api-document';
import { Router } from '../openapi/routing/router';
import { parseAddress } from '../openapi/routing/segments';

/**
 * The function that gives the template that a snapshot has, or would have, for the path of a URL. Its `has` tells whether
 * the snapshot has this kind of response under a template.
 */
export function pathNamer(routes: readonly string[], templates: readonly string[]) {
  const [ofRoutes, recorded] = [routes.length > 0 ? routerOf(routes) : undefined, routerOf(templates)];
  return (exchange: Exchange, check: ResponseCheck, has: (template: string) => boolean): string => {
    // The host keeps a path that starts with two slashes from being read as one.
    const url = `//host${exchange.target().path.replace(/^\/?/, '/')}`;
    const by = (router?: Router): string | undefined => router?.route('GET', url).matches[0]?.path.template;
    const given = by(ofRoutes) ?? exchange.route;
    if (given !== undefined) return given;
    const fitting = by(recorded);
    if (fitting !== undefined && has(fitting)) return fitting;
    // A 401 that came before the route `/api/1/users` was reached has been recorded under `/api/{id}/users`.
    const own = ownTemplate(url, check);
    return has(own) ? own : (fitting ?? own);
  };
}

/** A recorded path that differs from a new one in one segment after the first, and the route that would join them. */
export function likeness(template: string, recorded: readonly string[]): { path: string; route: string } | undefined {
  const parts = template.split('/');
  const alike = recorded.flatMap((path) => {
    const others = path.split('/');
    const differ = parts.flatMap((part, index) =>
      part === others[index] || (part[0] === '{' && others[index]?.[0] === '{') ? [] : index,
    );
    const isAlike = others.length === parts.length && differ.length === 1 && differ[0] > 1;
    return isAlike ? { path, at: differ[0] } : [];
  });
  const [best] = alike.sort((a, b) => b.at - a.at);
  return best && { path: best.path, route: parts.map((part, at) => (at === best.at ? '{name}' : part)).join('/') };
}

function routerOf(templates: readonly string[]): Router {
  const paths = Object.fromEntries(templates.map((template) => [template, {}]));
  return new Router(new ApiDocument({ openapi: '3.1.0', paths }, {}, {}));
}

function ownTemplate(url: string, check: ResponseCheck): string {
  const { segments, encoded, endsInSlash } = parseAddress(url);
  let count = 0;
  const parts = segments.map((segment, index) => {
    // Kept as text, a brace would be read as the start of a parameter.
    if (!looksGenerated(segment) && !check.holdsSecret(segment) && !/[{}]/.test(segment)) return encoded[index];
    return ++count === 1 ? '{id}' : `{id${count}}`;
  });
  return `/${(endsInSlash ? [...parts, ''] : parts).join('/')}`;
}
