import { SchemaError } from '@ratify/core';
import { type ApiDocument, keysAt } from '../openapi/document/api-document';
import { PathItem } from '../openapi/document/path-item';
import { child } from '../schema/link/location';
import type { ListedOperation, Listing } from './coverage-format';
import { checkedText } from './digest';

/** A suite may open one parsed document in every test. */
const digests = new WeakMap<object, string>();

export function listDocument(api: ApiDocument, hash: (text: string) => string): Listing {
  const operations: ListedOperation[] = [];
  const unreadable: string[] = [];
  for (const path of keysAt(child(api.root, 'paths'))) {
    try {
      operations.push(...operationsAt(api, path));
    } catch (error) {
      // Without coverage, a broken part of a document fails only the tests that use it.
      if (!(error instanceof SchemaError)) throw error;
      unreadable.push(path);
    }
  }
  return { ...identify(api, hash), operations, unreadable };
}

/** What tells a document from others. */
export function identify(api: ApiDocument, hash: (text: string) => string): Pick<Listing, 'url' | 'digest' | 'title'> {
  const title = textOf(child(child(api.root, 'info'), 'title').value);
  if (api.fileUri !== undefined) return { url: api.fileUri, title };

  const root = api.root.value as object;
  const digest = digests.get(root) ?? hash(checkedText(root));
  digests.set(root, digest);
  return { url: null, digest, title };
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
