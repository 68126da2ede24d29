import { SchemaError } from '@ratify/core';
import { isJsonObject } from '../json/is-json-object';
import { type ApiDocument, keysAt } from '../openapi/document/api-document';
import { PathItem } from '../openapi/document/path-item';
import { child } from '../schema/link/location';
import type { ListedOperation, Listing } from './coverage-format';

/** These say where a server runs, which in a document that it generates may be a different port in each worker. */
const ADDRESS_KEYS = ['servers', 'host'];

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
  const title = textOf(child(child(api.root, 'info'), 'title').value);
  if (api.fileUri !== undefined) return { url: api.fileUri, title, operations, unreadable };

  const root = api.root.value as object;
  const digest = digests.get(root) ?? hash(contentOf(root));
  digests.set(root, digest);
  return { url: null, digest, title, operations, unreadable };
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

/** A text that is the same for equal documents, whatever the order of keys. One with its `$ref`s resolved has cycles. */
function contentOf(root: object): string {
  const numbers = new Map<object, number>([[root, 0]]);
  let text = '';
  // A map's iterator also visits the entries that are added on the way.
  for (const container of numbers.keys()) {
    text += Array.isArray(container) ? '[' : '{';
    for (const key of Object.keys(container).sort()) {
      const value: unknown = Reflect.get(container, key);
      if (value === undefined || (container === root && ADDRESS_KEYS.includes(key))) continue;
      if (isJsonObject(value) || Array.isArray(value)) {
        if (!numbers.has(value)) numbers.set(value, numbers.size);
        text += `${key}#${numbers.get(value)},`;
      } else text += `${key}:${typeof value === 'string' ? `${value.length}"${value}` : scalarText(value)},`;
    }
  }
  return text;
}

/** Dates and the like are left out: no check reads them, and a generated example may hold the time. */
function scalarText(value: unknown): string {
  return typeof value === 'number' || typeof value === 'boolean' || value === null ? String(value) : '';
}
