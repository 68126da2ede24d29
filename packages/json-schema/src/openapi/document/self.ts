// A document may state its own URI in `$self`. Its references then start from there, wherever it was found.

import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import type { Loader, OpenedFile } from '../../platform/node';
import { resolveUri } from '../../schema/link/uri';

export function selfOf(document: unknown, foundAt: string): string | undefined {
  return hasSelf(document) ? resolveUri(document.$self, foundAt).uri : undefined;
}

/** The supplied documents, each also under its `$self`. */
export function bySelf(schemas: JsonObject): JsonObject {
  const documents = Object.entries(schemas).map(([name, document]) => [name, basedOnSelf(document)] as const);
  const named = documents.flatMap(([, document]) => (hasSelf(document) ? [[document.$self, document]] : []));
  return Object.fromEntries([...named, ...documents]);
}

/** Nothing is fetched, so what lies beside a document's `$self` is looked for beside its file. */
export function loaderBySelf({ root, uri: main, load }: OpenedFile): Loader {
  const files = new Map([[selfOf(root, main) ?? main, main]]);
  return (wanted) => {
    for (const uri of new Set([...files].map(([self, file]) => rebased(wanted, self, file)))) {
      const loaded = load(uri);
      if (!loaded) continue;
      // A relative `$self` starts from the URI that the document is known by.
      const self = selfOf(loaded.root, wanted);
      if (self !== undefined) files.set(self, uri);
      return { ...loaded, root: basedOnSelf(loaded.root) };
    }
    return undefined;
  };
}

function hasSelf(document: unknown): document is JsonObject & { $self: string } {
  return isJsonObject(document) && typeof document.$self === 'string';
}

/** To the registry, a document's own URI is its `$id`. */
function basedOnSelf(document: unknown): unknown {
  return hasSelf(document) ? { ...document, $id: document.$self } : document;
}

function rebased(uri: string, self: string, file: string): string {
  if (self === file) return uri;
  const [folders, steps] = [self.split('/').slice(0, -1), uri.split('/')];
  let shared = 0;
  while (shared < folders.length && folders[shared] === steps[shared]) shared++;
  // The first three are the scheme, the gap in `//`, and the host.
  if (shared < 3) return uri;
  return resolveUri(`./${'../'.repeat(folders.length - shared)}${steps.slice(shared).join('/')}`, file).uri ?? uri;
}
