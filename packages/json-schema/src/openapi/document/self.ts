// A document may state its own URI in `$self`. Its references then start from there, wherever it was found.

import type { Loader, OpenedFile } from '../../platform/node';
import { selfOf } from '../../schema/link/registry';
import { resolveUri } from '../../schema/link/uri';

/** Nothing is fetched, so what lies beside a document's `$self` is looked for beside its file. */
export function loaderBySelf({ root, uri: main, load }: OpenedFile): Loader {
  const uriOf = (document: unknown, knownAs: string): string =>
    resolveUri(selfOf(document) ?? '', knownAs).uri ?? knownAs;
  const files = new Map([[uriOf(root, main), main]]);
  return (wanted) => {
    for (const uri of new Set([...files].map(([self, file]) => rebased(wanted, self, file)))) {
      const loaded = load(uri);
      if (!loaded) continue;
      if (selfOf(loaded.root)) files.set(uriOf(loaded.root, wanted), uri);
      return loaded;
    }
    return undefined;
  };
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
