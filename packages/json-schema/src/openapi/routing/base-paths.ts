import { isJsonObject } from '../../json/is-json-object';
import { parseAddress } from './segments';

const MOST_URLS = 1000;

/** The segments of a template that stands before the paths. */
export type BasePath = readonly string[];

/** The base paths that a list of `servers`, or Swagger's `basePath`, gives. A URL may also have none. */
export function basePaths(servers: unknown): BasePath[] | undefined {
  const urls = typeof servers === 'string' ? [servers] : Array.isArray(servers) ? servers.flatMap(urlsOf) : [];
  if (urls.length === 0) return undefined;
  // Where the document was served from is not known, so `../v2` is taken from the root.
  const bases = urls.map((url) => parseAddress(url.replace(/^(?:\.\.?(?:\/|$))+/, '/')).segments);
  return [...new Map([[], ...bases].map((base) => [base.join('/'), base])).values()];
}

/** A variable with an `enum` stands for those values, and one without for its default or any one segment. */
function urlsOf(server: unknown): string[] {
  if (!isJsonObject(server) || typeof server.url !== 'string') return [];
  let urls = [server.url];
  for (const [name, variable] of Object.entries(isJsonObject(server.variables) ? server.variables : {})) {
    if (!isJsonObject(variable)) continue;
    const mark = `{${name}}`;
    const values: unknown[] = Array.isArray(variable.enum) ? variable.enum : [variable.default, mark];
    urls = urls.flatMap((url) => values.map((value) => url.split(mark).join(String(value)))).slice(0, MOST_URLS);
  }
  return urls;
}
