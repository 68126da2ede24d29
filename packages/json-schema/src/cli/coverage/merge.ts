import { quote } from '@ratify/core/engine';
import { CommandError } from '../run/command-error';
import { groupBy } from '../run/group-by';
import { countsOf, type DocumentCoverage, nameOf, type ResponseName, responseKey, type Shard } from './coverage';
import { mergeFields } from './fields/merge-fields';

/** Adds up the parts of each document. The result does not depend on which worker or shard checked what. */
export function merge(parts: readonly Shard[]): DocumentCoverage[] {
  // A part that has no `checkedDigest` takes that of another with the same content.
  const newer = parts.filter(({ document }) => document.checkedDigest !== undefined);
  const checked = new Map(newer.map(({ document }) => [document.digest, document.checkedDigest]));
  const identity = ({ document: { file, title, digest, checkedDigest } }: Shard): string =>
    file === null ? `parsed ${title}\n${checkedDigest ?? checked.get(digest) ?? digest}` : `file ${file}`;
  return inOrder(groupBy(parts, identity)).map(mergeOne);
}

function mergeOne([first, ...others]: Shard[]): DocumentCoverage {
  for (const other of others) {
    refuseLacking(first, other);
    refuseLacking(other, first);
  }
  const fields = mergeFields([first, ...others]);
  const documents = [first, ...others].map(({ document }) => document);
  const responses = groupBy(
    documents.flatMap((document) => document.responses),
    responseKey,
  );
  const undocumented = groupBy(
    documents.flatMap((document) => document.undocumented),
    ({ method, path, status }) => `${path} ${method} ${status}`,
  );
  const unreadable = [...new Set(documents.flatMap((document) => document.unreadable ?? []))];
  return {
    ...(documents.find(({ checkedDigest }) => checkedDigest) ?? first.document),
    responses: [...responses.values()].map((same) => ({
      ...nameIn(same[0]),
      ...countsOf((outcome) => sum(same, outcome)),
      ignored: same.every(({ ignored }) => ignored),
    })),
    undocumented: inOrder(undocumented).map((same) => ({ ...nameIn(same[0]), count: sum(same, 'count') })),
    unreadable: unreadable.length > 0 ? unreadable : undefined,
    fields,
  };
}

function refuseLacking(fuller: Shard, other: Shard): void {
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

function sum<Key extends string>(items: readonly Partial<Record<Key, number | undefined>>[], key: Key): number {
  return items.reduce((total, item) => total + (item[key] ?? 0), 0);
}
