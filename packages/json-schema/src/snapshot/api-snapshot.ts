import { type Schema, SchemaError } from '@ratify/core';
import { checkOptionNames, quote, show } from '@ratify/core/engine';
import { responseSchema } from '@ratify/core/responses';
import { checkerOf, type OpenApi } from '../api/open-api';
import { openSnapshotFile } from '../platform/node';
import { snapshotChecker } from './snapshot-checker';

/**
 * How `apiSnapshot` files a response.
 *
 * @example
 * const options: ApiSnapshotOptions = { routes: ['/users/{name}'] };
 * const response = { method: 'GET', url: '/users/ada', status: 204 };
 * expect(ratify(response, apiSnapshot('api.snapshot.yaml', options)).message).toContain('GET /users/{name}');
 */
export interface ApiSnapshotOptions {
  /** What `openApi` gave. A response must meet it first, and is filed under its operation there. */
  readonly document?: OpenApi | undefined;
  /** Templates such as `'/users/{name}'`, for paths that would be named wrongly. One with no parameter stays literal. */
  readonly routes?: readonly string[] | undefined;
}

/**
 * A schema of whole responses, which holds each to the shape that a file records for its method, path, status and media
 * type. `file` is a path or a file URL. Only `ratify-schema drift --accept` writes it.
 *
 * @example
 * const snapshot = apiSnapshot('api.snapshot.yaml');
 * // Nothing has been recorded yet.
 * expect({ method: 'GET', url: '/users/7', status: 200, body: { id: 7 } }).not.toConformToSchema(snapshot);
 */
export function apiSnapshot(file: string | URL, options?: ApiSnapshotOptions): Schema {
  checkOptionNames('apiSnapshot()', options, ['document', 'routes']);
  const { document, routes = [] } = options ?? {};
  const given = Object.prototype.toString.call(file) === '[object URL]' ? String(file) : file;
  if (typeof given !== 'string' || !/^[^\n\0]+\.(?:ya?ml|json)$/i.test(given)) {
    throw wrong('the file', 'a path or a file URL that ends in .yaml, .yml or .json', file);
  }
  const first = checkerOf(document);
  if (document !== undefined && !first) throw wrong('"document"', 'what openApi() gave', document);
  if (!Array.isArray(routes) || !routes.every(isTemplate)) {
    throw wrong('"routes"', "a list of templates, such as ['/users/{name}']", routes);
  }

  const opened = openSnapshotFile(given);
  const check = snapshotChecker(opened, routes, first);
  const written = [
    ...(document ? [`document: ${document}`] : []),
    ...(routes.length > 0 ? [`routes: [${routes.map((route) => quote(route)).join(', ')}]`] : []),
  ];
  const source = `apiSnapshot(${quote(opened.name)}${written.length > 0 ? `, { ${written.join(', ')} }` : ''})`;
  const identity = [opened.content?.root, source];
  return responseSchema({ source, label: source, identity, check, secrets: first?.secrets });
}

/** Express's `:name` and `*` would match nothing, and so do nothing. */
function isTemplate(route: unknown): boolean {
  return typeof route === 'string' && route.startsWith('/') && !/\/:|[*?#]/.test(route);
}

function wrong(what: string, expected: string, value: unknown): SchemaError {
  return new SchemaError(`apiSnapshot(): ${what} must be ${expected}, got ${show(value)}`);
}
