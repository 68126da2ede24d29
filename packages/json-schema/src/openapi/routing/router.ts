import { SchemaError } from '@ratify/core';
import { cached, quote, show } from '@ratify/core/engine';
import { child } from '../../schema/link/location';
import { type ApiDocument, keysAt } from '../document/api-document';
import { vetPaths } from '../document/api-object';
import type { ListedParameter } from '../document/parameter-list';
import { type Operation, PathItem } from '../document/path-item';
import { type BasePath, basePaths } from './base-paths';
import { PathTree } from './path-tree';
import { withoutFalseFits } from './path-values';
import { type Address, type Fit, fit, literalsOf, parametersOf, parseAddress } from './segments';
import { isMarkedLong, mayHoldSlash, withMarksInside } from './spanning';

/** A key of `paths`. */
interface DocumentedPath extends Address {
  readonly template: string;
  /** Its place in the document. */
  readonly order: number;
  item?: PathItem;
}

/** One way to read a URL as a base path and a documented path. */
export interface Match extends Fit {
  readonly path: DocumentedPath;
  readonly item: PathItem;
  readonly base: BasePath;
  /** Whether the schema of a path parameter takes this percent-encoded text. */
  accepts(name: string, encoded: string): boolean;
}

export interface Route {
  readonly method: string;
  readonly url: Address;
  /** The paths that fit the URL best, whatever their methods. There are none if the path is not documented. */
  readonly matches: readonly Match[];
  /** The one among them that has the method. */
  readonly found: (Match & { readonly operation: Operation }) | undefined;
}

/** Says which segments of a path's template may stand for several. */
type Spans = (item: PathItem, part: string) => boolean;

export type PathValueTest = (parameter: ListedParameter, encoded: string) => boolean;

/** Finds the operation for a method and a URL. */
export class Router {
  private tree: PathTree<DocumentedPath> | undefined;
  private readonly bases = new Map<unknown, BasePath[] | undefined>();

  /** Path parameters named in `multiSegment` may hold several segments, as if the document marked them. */
  constructor(
    readonly api: ApiDocument,
    private readonly multiSegment: readonly string[] = [],
    private readonly takesValue: PathValueTest = () => true,
  ) {}

  templates(): string[] {
    return keysAt(child(this.api.root, 'paths'));
  }

  /** The path is chosen first, so a literal one wins even if it lacks the method. `method` is in capitals. */
  route(method: string, text: string): Route {
    const url = parseAddress(text);
    let all = this.matches(method, url);
    const isLong: Spans = (item, part) =>
      parametersOf(part).some((name) => this.multiSegment.includes(name)) || isMarkedLong(this.api, item, method, part);
    if (all.length === 0) all = this.matches(method, url, isLong);
    const matches = closest(withoutFalseFits(all, url), url, text);
    const match = bySuffix(matches, url, method);
    const operation = match?.item.operation(method);
    return { method, url, matches, found: match && operation && { operation, ...match } };
  }

  /** For a URL that is not documented: the template that it would fit if one of its parameters could hold slashes. */
  templateIfSpanning(method: string, url: Address): { template: string; part: string } | undefined {
    const all = this.matches(method, url, (item, part) => mayHoldSlash(this.api, item, method, part));
    const longParts = ({ base, path, ends }: Match): string[] =>
      [...base, ...path.segments].filter((_, index) => ends[index] - (ends[index - 1] ?? 0) > 1);
    const likely = all.filter((match) => match.rank[match.base.length] === '2' && longParts(match).length === 1);
    const [best] = closest(likely, url);
    return best && { template: best.path.template, part: longParts(best)[0] };
  }

  /** The base paths of the first of `servers` that names any, or else of the document. */
  basePaths(servers: readonly unknown[] = []): BasePath[] {
    const { root } = this.api;
    for (const one of [...servers, child(root, 'basePath').value, child(root, 'servers').value]) {
      const bases = cached(this.bases, one, basePaths);
      if (bases) return bases;
    }
    return [[]];
  }

  /** The longest of the document's base paths, and the longest that a URL starts with, which may be empty. */
  basesFor({ segments }: Address): { longest: BasePath; base: BasePath } {
    const bases = [...this.basePaths()].sort((a, b) => b.length - a.length);
    return { longest: bases[0], base: bases.find((one) => fit(one, segments.slice(0, one.length))) ?? [] };
  }

  private matches(method: string, url: Address, spans?: Spans): Match[] {
    if (!this.tree) vetPaths(this.api);
    this.tree ??= new PathTree(
      this.templates().map((template, order) => ({ template, order, ...parseAddress(withMarksInside(template)) })),
    );
    const matches: Match[] = [];
    for (const path of this.tree.candidates(url.segments, spans !== undefined).sort((a, b) => a.order - b.order)) {
      path.item ??= new PathItem(this.api, path.template);
      const { item } = path;
      const long = spans && path.segments.filter((part) => spans(item, part));
      const accepts = (name: string, encoded: string): boolean => {
        const parameter = item.pathParameter(method, name);
        return !parameter || this.takesValue(parameter, encoded);
      };
      for (const base of this.basePaths(item.servers(method))) {
        const fitted = fit([...base, ...path.segments], url.segments, long && ((part) => long.includes(part)));
        // With the spread first, Node 20 takes many times as long to add the other keys.
        if (fitted) matches.push({ path, item, base, accepts, ...fitted });
      }
    }
    return matches;
  }
}

/** The matches that fit best. Those that give a server variable a value which the document does not name come last. */
function closest(matches: Match[], url: Address, text?: string): Match[] {
  if (matches.length < 2) return matches;
  const tieBreak = ({ path, base }: Match): string => {
    const literalLength = path.segments.flatMap(literalsOf).join('').length + path.segments.length;
    const flags = [base.length > 0, path.template === text && !hasSuffix(path)];
    return `${flags.map(Number).join('')}${String(literalLength).padStart(6, '0')}`;
  };
  const best = highest(matches, ({ rank, path }) => rank + Number(path.endsInSlash === url.endsInSlash));
  const guessed = best.filter(({ base }) => base.some((part) => part.includes('{')));
  const named = best.filter((match) => !guessed.includes(match));
  return [...highest(named, tieBreak), ...highest(guessed, tieBreak)];
}

/**
 * Documents tell apart operations on one path by a suffix, as in `/files#share` and `/files?beta=true`. Of those that
 * have the method, one whose suffix the URL has comes first, then the plain one.
 */
function bySuffix(all: Match[], url: Address, method: string): Match | undefined {
  const matches = all.filter(({ item }) => item.methods.has(method));
  if (matches.length < 2) return matches[0];
  const carried = matches.filter(({ path }) => hasSuffix(path) && carriesSuffix(url, path));
  const [chosen] =
    carried.length > 0
      ? highest(carried, ({ path }) => path.query.length + path.fragment.length)
      : matches.filter(({ path }) => !hasSuffix(path));
  const templates = [...new Set(matches.map(({ path }) => path.template))];
  if (chosen || templates.length === 1) return chosen ?? matches[0];
  throw new SchemaError(
    `${templates.length} paths document ${method} ${quote(`/${matches[0].path.segments.join('/')}`)}, and the URL has the suffix of none. ` +
      `Pass one of them to response() or request(): ${templates.slice(0, 3).map(show).join(', ')}${templates.length > 3 ? ', …' : ''}`,
  );
}

function hasSuffix({ query, fragment }: Address): boolean {
  return query !== '' || fragment !== '';
}

/** No fragment is ever sent, so some documents write a query as one: `/#Action=Send` is `/?Action=Send`. */
function carriesSuffix(url: Address, path: Address): boolean {
  const sent = new URLSearchParams(url.query);
  const isSent = ([name, value]: [string, string]): boolean =>
    value === '' || value.startsWith('{') ? sent.has(name) : sent.getAll(name).includes(value);
  return [path.query, path.fragment === url.fragment ? '' : path.fragment].every((suffix) =>
    [...new URLSearchParams(suffix)].every(isSent),
  );
}

function highest<Item>(items: Item[], score: (item: Item) => string | number): Item[] {
  const scores = items.map(score);
  const top = [...scores].sort((a, b) => (a < b ? -1 : 1)).at(-1);
  return items.filter((_, index) => scores[index] === top);
}
