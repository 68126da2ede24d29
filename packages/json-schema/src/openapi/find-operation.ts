import { SchemaError } from '@ratify/core';
import { nearest, quote, show } from '@ratify/core/adapter';
import { child, type Location } from '../link/location';
import { type ApiDocument, keysAt } from './api-document';
import { basePaths } from './base-paths';
import { fit, segmentsOf, withoutTrailingSlash } from './segments';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

export interface Operation {
  /** In capitals. */
  readonly method: string;
  readonly template: string;
  readonly item: Location;
  readonly location: Location;
}

/** The operation for a concrete URL. The path is chosen first, so a literal one wins even if it lacks the method. */
export function findOperation(api: ApiDocument, method: string, url: string): Operation {
  const verb = method.toLowerCase();
  const paths = child(api.root, 'paths');
  const asked = segmentsOf(url);
  const segments = withoutTrailingSlash(asked);

  // Most templates are ruled out by their first word, which is much quicker than taking them apart.
  const text = segments.join('/');
  const mayFit = (template: string): boolean => text.includes(/\w*/.exec(template.slice(1))?.[0] ?? '');

  const matches: { template: string; item: Location; rank: string }[] = [];
  for (const template of keysAt(paths)) {
    if (!mayFit(template)) continue;
    const written = segmentsOf(template);
    const parts = withoutTrailingSlash(written);
    const split = segments.length - parts.length;
    const tail = split < 0 ? undefined : fit(parts, segments.slice(split));
    if (tail === undefined) continue;
    const item = api.objectAt(child(paths, template));
    for (const base of basePaths([child(item, verb), item, api.root])) {
      const head = fit(base, segments.slice(0, split));
      if (head === undefined) continue;
      const literalLength = template.replace(/\{[^{}]*\}/g, '').length;
      const tieBreaks = [(written === parts) === (asked === segments), base.length > 0, template === url].map(Number);
      const rank = `${head}${tail}${tieBreaks.join('')}${String(literalLength).padStart(6, '0')}`;
      matches.push({ template, item, rank });
    }
  }
  if (matches.length === 0) throw noSuchPath(api, url, segments);

  const top = matches
    .map(({ rank }) => rank)
    .sort()
    .at(-1);
  const best = matches.filter(({ rank }) => rank === top);
  const found = METHODS.includes(verb) && best.find(({ item }) => child(item, verb).value !== undefined);
  if (found) return { ...found, method: verb.toUpperCase(), location: api.objectAt(child(found.item, verb)) };
  const methods = best.flatMap(({ item }) => keysAt(item).filter((key) => METHODS.includes(key)));
  throw new SchemaError(
    `The method ${show(method)} is not documented for ${quote(best[0].template)}. ` +
      `Its methods are: ${[...new Set(methods)].join(', ').toUpperCase() || 'none'}`,
  );
}

function noSuchPath(api: ApiDocument, url: string, segments: string[]): SchemaError {
  const bases = basePaths([api.root]).sort((a, b) => b.length - a.length);
  const base = bases.find((one) => fit(one, segments.slice(0, one.length)) !== undefined) ?? [];
  const rest = segments.slice(base.length);
  // With its parameters filled in from the URL, a template differs from it only where it really does.
  const filled = new Map<string, string[]>();
  for (const template of keysAt(child(api.root, 'paths'))) {
    const parts = segmentsOf(template).map((part, index) => (/^\{[^{}]*\}$/.test(part) ? rest[index] || part : part));
    filled.set(parts.join('/'), [...(filled.get(parts.join('/')) ?? []), template]);
  }
  const near = nearest(rest.join('/'), [...filled.keys()], 3).flatMap((text) => filled.get(text) ?? []);
  const under = bases[0].length > 0 && base.length === 0 ? `, under ${quote(`/${bases[0].join('/')}`)}` : '';
  const advice = near.length > 0 ? `The nearest are: ${near.slice(0, 3).map(show).join(', ')}${under}` : 'No path is';
  return new SchemaError(`The path ${show(url.replace(/[?#].*/s, ''))} is not documented. ${advice}`);
}
