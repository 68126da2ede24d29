// Express keeps only the last part of a route, and in place of the path that a router is mounted on, the text that
// matched it. It puts both back as a request leaves a router. So they are noted at each step of the request's way,
// which Express begins by setting `params`.

import { unlessThrown } from '../../values/unless-thrown';
import { splitUrl } from '../../values/url';
import type { Foreign } from '../clients/client';

/** A router that a request has entered, with the parameters that its path gave. */
interface Mount {
  readonly baseUrl: string;
  readonly params: Record<string, unknown>;
  readonly parent: Mount | undefined;
}

/** The way that a request has gone. */
interface Trail {
  params?: Mount['params'];
  mount?: Mount | undefined;
  route?: Foreign;
  /** The router that `route` belongs to. */
  routeMount?: Mount | undefined;
}

const TRAIL = Symbol.for('ratify.trail');

/** The property is hidden until it is set, and then reads as a plain one would. */
const PARAMS: PropertyDescriptor = {
  configurable: true,
  get(this: Foreign) {
    return this[TRAIL]?.params;
  },
  set(this: Foreign, params: Mount['params']) {
    if (!this[TRAIL]) Object.defineProperties(this, { [TRAIL]: { value: {} }, params: { enumerable: true } });
    const trail: Trail = this[TRAIL];
    const baseUrl = typeof this.baseUrl === 'string' ? this.baseUrl : '';
    while (trail.mount && trail.mount.baseUrl.length > baseUrl.length) trail.mount = trail.mount.parent;
    // The step before this one matched the path of the router that the request has now entered.
    const isDeeper = baseUrl.length > (trail.mount?.baseUrl.length ?? 0);
    if (isDeeper) trail.mount = { baseUrl, params: { ...trail.params }, parent: trail.mount };
    if (this.route !== trail.route) trail.routeMount = trail.mount;
    Object.assign(trail, { params, route: this.route });
  },
};

/** Has a request of Node's note its way through Express, before the app gets it. */
export function followRoute(request: object): void {
  if (!('params' in request)) Object.defineProperty(request, 'params', PARAMS);
}

/** The route that a request took, such as `/users/{id}`. There is none for a wildcard, a regexp or a rewritten path. */
export function routeOf(request: Foreign, url: string): string | undefined {
  const { route, routeMount }: Trail = request[TRAIL] ?? {};
  const base = route && mountTemplate(routeMount);
  if (base === undefined) return undefined;
  const template = [route.path]
    .flat(Infinity)
    .flatMap((pattern) => (typeof pattern === 'string' ? withAndWithoutOptions(plainPattern(pattern)) : []))
    .map((pattern) => base + pattern.replace(/(?<!\\):([\w$]+)/g, '{$1}').replaceAll('\\', ''))
    .map((each) => each.replace(/\/+$/, ''))
    .find((each) => fits(each, splitUrl(url).path));
  return template === undefined ? undefined : withDistinctNames(template) || '/';
}

/** Express 4 writes `/:id(\d+)?` where Express 5 writes `{/:id}`. */
function plainPattern(pattern: string): string {
  return pattern.replace(/(:\w+)\((?:[^()]|\([^()]*\))*\)/g, '$1').replace(/([/.]?:\w+)\?/g, '{$1}');
}

function withAndWithoutOptions(pattern: string): string[] {
  const option = /\{([^{}]*)\}/;
  if (!option.test(pattern)) return [pattern];
  return ['$1', ''].flatMap((kept) => withAndWithoutOptions(pattern.replace(option, kept)));
}

/** The text that a mounted router matched, with a name in place of each parameter's value. */
function mountTemplate(mount: Mount | undefined): string | undefined {
  if (mount === undefined) return '';
  const { baseUrl, params, parent } = mount;
  const segments = baseUrl.slice(parent?.baseUrl.length).split('/');
  // With `mergeParams`, the parameters of the parent come first.
  for (const [name, value] of Object.entries(params).reverse()) {
    const texts = segments.map((segment) => unlessThrown(() => decodeURIComponent(segment)));
    const whole = value ? texts.lastIndexOf(String(value)) : -1;
    if (whole < 0 && (!value || parent?.params[name] === value)) continue;
    const at = whole < 0 ? segments.map((segment) => segment.includes(String(value))).lastIndexOf(true) : whole;
    if (at < 0 || Array.isArray(value) || /^\d/.test(name)) return undefined;
    segments[at] = whole < 0 ? segments[at].replace(String(value), `{${name}}`) : `{${name}}`;
  }
  const above = mountTemplate(parent);
  return above === undefined ? undefined : above + segments.join('/');
}

/** Express ignores letter case and a slash at the end. */
function fits(template: string, path: string): boolean {
  const literals = template.split(/\{[^{}]*\}/).map((literal) => literal.replace(/[^\w/]/g, '\\$&'));
  return new RegExp(`^${literals.join('[^/]+')}/?$`, 'i').test(path);
}

/** Two routers may each have an `:id`, and OpenAPI allows a name once in a path. */
function withDistinctNames(template: string): string {
  const names: string[] = [];
  return template.replace(/\{([^{}]*)\}/g, (parameter, name) => {
    const count = names.filter((each) => each === name).length;
    names.push(name);
    return count === 0 ? parameter : `{${name}${count + 1}}`;
  });
}
