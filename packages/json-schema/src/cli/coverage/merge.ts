import { quote } from '@ratify/core/adapter';
import { CommandError } from '../run/command-error';
import type { Shard } from '../run/read-shards';
import { type DocumentCoverage, groupBy, nameOf, type ResponseName, responseKey } from './coverage';

type Part = Shard<DocumentCoverage>;

/** Adds up the parts of each document. The result does not depend on which worker or shard checked what. */
export function merge(parts: readonly Part[]): DocumentCoverage[] {
  const identity = ({ document: { file, title, digest } }: Part): string =>
    file === null ? `parsed ${title}\n${digest}` : `file ${file}`;
  return inOrder(groupBy(parts, identity)).map(mergeOne);
}

function mergeOne([first, ...others]: Part[]): DocumentCoverage {
  for (const other of others) {
    refuseLacking(first, other);
    refuseLacking(other, first);
  }
  const documents = [first, ...others].map(({ document }) => document);
  const responses = groupBy(
    documents.flatMap((document) => document.responses),
    responseKey,
  );
  const undocumented = groupBy(
    documents.flatMap((document) => document.undocumented),
    ({ method, path, status }) => `${path} ${method} ${status}`,
  );
  return {
    ...first.document,
    responses: [...responses.values()].map((same) => ({
      ...nameIn(same[0]),
      passed: sum(same, 'passed'),
      failed: sum(same, 'failed'),
      ignored: same.every(({ ignored }) => ignored),
    })),
    undocumented: inOrder(undocumented).map((same) => ({ ...nameIn(same[0]), count: sum(same, 'count') })),
  };
}

function refuseLacking(fuller: Part, other: Part): void {
  const known = new Set(other.document.responses.map(responseKey));
  const lacking = fuller.document.responses.map(responseKey).find((key) => !known.has(key));
  if (lacking === undefined) return;
  const name = nameOf(fuller.document);
  if (fuller.folder === undefined || other.folder === undefined) {
    throw new CommandError(
      `The operations of ${name} changed while the tests ran: ${quote(lacking)} was not always in it`,
    );
  }
  throw new CommandError(
    `Cannot merge ${name}, as its operations differ: ${quote(lacking)} is in ${quote(fuller.folder)} but not in ` +
      `${quote(other.folder)}. Run every shard on the same version of it`,
  );
}

function inOrder<Item>(groups: Map<string, Item[]>): Item[][] {
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, items]) => items);
}

function nameIn({ method, path, status }: ResponseName): ResponseName {
  return { method, path, status };
}

function sum<Key extends string>(items: readonly Record<Key, number>[], key: Key): number {
  return items.reduce((total, item) => total + item[key], 0);
}
