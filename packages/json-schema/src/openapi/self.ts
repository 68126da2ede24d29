// A document may state its own URI in `$self`. Its references then start from there, wherever it was found.

import { isJsonObject, type JsonObject } from '../json/is-json-object';
import { resolveUri } from '../link/uri';

export function selfOf(document: unknown, foundAt: string): string | undefined {
  const self = isJsonObject(document) ? document.$self : undefined;
  return typeof self === 'string' ? resolveUri(self, foundAt).uri : undefined;
}

/** The supplied documents, each also under its `$self`. */
export function bySelf(schemas: JsonObject): JsonObject {
  const named = Object.values(schemas).flatMap((document) =>
    isJsonObject(document) && typeof document.$self === 'string' ? [[document.$self, document]] : [],
  );
  return { ...Object.fromEntries(named), ...schemas };
}

/** Nothing is fetched, so what lies beside a document's `$self` is looked for beside its file. */
export function rebased(uri: string, self: string, file: string): string {
  if (self === file) return uri;
  const [folders, steps] = [self.split('/').slice(0, -1), uri.split('/')];
  let shared = 0;
  while (shared < folders.length && folders[shared] === steps[shared]) shared++;
  // The first three are the scheme, the gap in `//`, and the host.
  if (shared < 3) return uri;
  return resolveUri(`./${'../'.repeat(folders.length - shared)}${steps.slice(shared).join('/')}`, file).uri ?? uri;
}
