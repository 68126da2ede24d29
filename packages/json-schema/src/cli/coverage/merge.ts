import { quote } from '@ratify/core/engine';
import { CommandError } from '../run/command-error';
import { distinct, groupBy, sortedGroups, sum, unlessEmpty } from '../run/lists';
import { counted, type DocumentCoverage, nameOf, responseKey, type Shard } from './coverage';
import { mergeFields } from './fields/merge-fields';

/** Adds up the parts of each document. The result does not depend on which worker or shard checked what. */
export function merge(parts: readonly Shard[]): DocumentCoverage[] {
  // A part that has no `checkedDigest` takes that of another with the same content.
  const newer = parts.filter(({ document }) => document.checkedDigest !== undefined);
  const checked = new Map(newer.map(({ document }) => [document.digest, document.checkedDigest]));
  const identity = ({ document: { file, title, digest, checkedDigest } }: Shard): string =>
    file === null ? `parsed ${title}\n${checkedDigest ?? checked.get(digest) ?? digest}` : `file ${file}`;
  return sortedGroups(parts, identity).map(mergeOne);
}

function mergeOne([first, ...others]: Shard[]): DocumentCoverage {
  for (const other of others) {
    refuseLacking(first, other);
    refuseLacking(other, first);
  }
  const documents = [first, ...others].map(({ document }) => document);
  const responses = documents.flatMap((document) => document.responses);
  const undocumented = documents.flatMap((document) => document.undocumented);
  return {
    ...(documents.find(({ checkedDigest }) => checkedDigest) ?? first.document),
    responses: [...groupBy(responses, responseKey).values()].map((same) => ({
      ...counted(same[0], (outcome) => sum(same, outcome)),
      ignored: same.every(({ ignored }) => ignored),
    })),
    undocumented: sortedGroups(undocumented, ({ method, path, status }) => `${path} ${method} ${status}`).map(
      (same) => {
        const [{ method, path, status }] = same;
        return { method, path, status, count: sum(same, 'count') };
      },
    ),
    unreadable: unlessEmpty(distinct(documents.flatMap((document) => document.unreadable ?? []))),
    fields: mergeFields([first, ...others]),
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
