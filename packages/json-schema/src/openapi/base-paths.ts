import { isJsonObject } from '../json/is-json-object';
import { child, type Location } from '../link/location';
import { segmentsOf, withoutTrailingSlash } from './segments';

const MOST_URLS = 1000;

/** The base paths that the first of `owners` to name any gives, as template segments. A URL may also have none. */
export function basePaths(owners: readonly Location[]): string[][] {
  for (const owner of owners) {
    const basePath = child(owner, 'basePath').value;
    const servers = child(owner, 'servers').value;
    const urls = typeof basePath === 'string' ? [basePath] : Array.isArray(servers) ? servers.flatMap(urlsOf) : [];
    if (urls.length > 0)
      return [[], ...urls.map((url) => withoutTrailingSlash(segmentsOf(url.replace(/^\.(\/|$)/, '/'))))];
  }
  return [[]];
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
