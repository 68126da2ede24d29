import { integer, lazy, nullable, optional, record, type Schema, schema } from '@ratify/core';
import { compareText, quote } from '@ratify/core/engine';
import type { Seen, SeenLine, SnapshotListing } from '../../snapshot/recorder';
import { emptyShape, merge, SHAPE_FORMATS, type Shape, TYPES } from '../../snapshot/shape';
import { keyOfKind, withoutNames } from '../../snapshot/snapshot-file';
import { CommandError } from '../run/command-error';
import { distinct, groupBy, sortedGroups } from '../run/lists';
import type { Records } from '../run/read-records';
import type { Stored } from '../run/read-shards';
import { relativeName } from '../run/relative-name';
import { sortedObject } from './to-schema';

const SHAPE: Schema<Shape> = lazy(() => ({
  types: [TYPES] as const,
  format: optional(SHAPE_FORMATS),
  items: optional(SHAPE),
  keys: optional(record(SHAPE)),
  others: optional(SHAPE),
}));

/** What a run saw of the responses that it held to one snapshot, as `drift-report.json` stores it. */
export const SNAPSHOT_RUN = schema({
  /** From the working directory. */
  file: String,
  /** Of the file as the tests read it, or `null` if there was none. */
  digest: nullable(String),
  seen: [{ method: String, path: /^\//, status: integer(), mediaType: nullable(String), shape: nullable(SHAPE) }],
});
export type SnapshotRun = Stored<typeof SNAPSHOT_RUN>;

/** One for each file. */
export function snapshotsIn({ listings, lines }: Records): SnapshotRun[] {
  const linesOf = groupBy(lines as SeenLine[], ({ listing }) => listing);
  const runs = [...listings].flatMap(([id, listing]) => {
    const { snapshot } = listing as Partial<SnapshotListing>;
    const seen = (linesOf.get(id) ?? []).flatMap((line) => line.seen ?? []);
    return snapshot ? { file: relativeName(snapshot.url), digest: snapshot.digest, seen } : [];
  });
  return mergeRuns(runs);
}

/** One for each file, with the same JSON however the responses were spread over the runs. */
export function mergeRuns(runs: readonly SnapshotRun[]): SnapshotRun[] {
  return sortedGroups(runs, ({ file }) => file).map((alike) => {
    const [{ file, digest }] = alike;
    if (alike.some((run) => run.digest !== digest)) throw changedError(file);
    const all = alike.flatMap((run) => run.seen);
    const seen = sortedGroups(all, ({ path }) => withoutNames(path)).flatMap((ofPath) => {
      const path = bestName(ofPath.map((one) => one.path));
      return sortedGroups(ofPath, keyOfKind).map((ofKind): Seen => {
        const [{ method, status, mediaType }] = ofKind;
        const shapes = ofKind.flatMap(({ shape }) => shape ?? []);
        const shape = emptyShape();
        for (const one of shapes) merge(shape, one);
        return { method, path, status, mediaType, shape: shapes.length > 0 ? sorted(shape) : null };
      });
    });
    return { file, digest, seen };
  });
}

export function changedError(file: string): CommandError {
  return new CommandError(`${quote(file)} is not as it was when the tests read it. Run them again`);
}

/** Of the names that one path came under, the server's own is better than one with a made-up `{id}`. */
function bestName(paths: readonly string[]): string {
  const madeUp = (path: string): number => path.match(/\{id\d*\}/g)?.length ?? 0;
  return distinct(paths).sort((a, b) => madeUp(a) - madeUp(b) || compareText(a, b))[0];
}

function sorted<Value>(value: Value): Value {
  if (typeof value !== 'object' || Array.isArray(value)) return value;
  return sortedObject(Object.entries(value as Shape).map(([key, held]) => [key, sorted(held)])) as Value;
}
