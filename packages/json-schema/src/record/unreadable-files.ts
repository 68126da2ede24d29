import { unlessThrown } from '@ratify/core/engine';
import type { ApiDocument } from '../openapi/document/api-document';
import { child, type Location, rootOf } from '../schema/link/location';
import { resolveUri } from '../schema/link/uri';
import { NAME_HOLDERS, NOTES } from './digest';

/** The URL of each file that a `$ref` names and that is missing or cannot be parsed, whether or not a test reaches it. */
export function unreadableFiles({ registry, root }: ApiDocument): string[] {
  const unreadable = new Set<string>();
  const found = new Map<unknown, Location>([[root.value, root]]);
  // A map's iterator also visits the entries that are added on the way.
  for (const location of found.values()) {
    const { value, resource, at } = location;
    const holdsNames = NAME_HOLDERS.test(at.slice(at.lastIndexOf('/') + 1));
    for (const [key, held] of Object.entries(Object(value))) {
      const uri = key === '$ref' && typeof held === 'string' ? resolveUri(held, resource.uri).uri : undefined;
      if (uri?.startsWith('file:') && !unreadable.has(uri)) {
        const file = unlessThrown(() => registry.find(uri, resource));
        if (file) found.set(file.root, rootOf(file));
        else unreadable.add(uri);
      }
      // No check follows the `$ref` of an example, a description or a sample of code.
      const isChecked = holdsNames || !(NOTES.test(key) || key.startsWith('x-'));
      const inner = isChecked && typeof held === 'object' && unlessThrown(() => registry.enter(child(location, key)));
      if (inner) found.set(held, inner);
    }
  }
  return [...unreadable].sort();
}
