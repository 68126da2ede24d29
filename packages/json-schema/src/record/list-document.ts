import { cached } from '@ratify/core/engine';
import { type ApiDocument, keysAt } from '../openapi/document/api-document';
import { PathItem } from '../openapi/document/path-item';
import { child } from '../schema/link/location';
import { ifReadable } from '../schema/rules/mistake';
import type { ListedOperation, Listing } from './coverage-format';
import { checkedText } from './digest';

/** A suite may open one parsed document in every test. */
const digests = new WeakMap<object, string>();

export function listDocument(api: ApiDocument, hash: (text: string) => string): Listing {
  const byPath = keysAt(child(api.root, 'paths')).map((path) => ({
    path,
    read: ifReadable(() => operationsAt(api, path)),
  }));
  const unreadable = byPath.filter(({ read }) => !read).map(({ path }) => path);
  return { ...identify(api, hash), operations: byPath.flatMap(({ read }) => read ?? []), unreadable };
}

/** What tells a document from others. */
export function identify(api: ApiDocument, hash: (text: string) => string): Pick<Listing, 'url' | 'digest' | 'title'> {
  const title = textOf(child(child(api.root, 'info'), 'title').value);
  if (api.fileUri !== undefined) return { url: api.fileUri, title };

  return { url: null, digest: cached(digests, api.root.value as object, (root) => hash(checkedText(root))), title };
}

function operationsAt(api: ApiDocument, path: string): ListedOperation[] {
  return [...new PathItem(api, path).methods].map(([method, written]) => {
    const operation = api.objectAt(written);
    const { tags, summary } = operation.value;
    return {
      method,
      path,
      tags: Array.isArray(tags) ? tags.map(textOf).filter(Boolean) : [],
      summary: textOf(summary),
      statuses: keysAt(child(operation, 'responses')),
    };
  });
}

/** In YAML, an unquoted title such as 2024 is a number. */
function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}
