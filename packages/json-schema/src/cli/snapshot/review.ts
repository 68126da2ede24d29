import { deepEqual, isLeakName, quote } from '@ratify/core/engine';
import { openSnapshotFile } from '../../files/open-snapshot-file';
import type { JsonObject } from '../../json/is-json-object';
import { DEEPEST, hasFailed } from '../../snapshot/shape';
import { keyOfKind, type Recorded, type ResponseKind, readRecorded, withoutNames } from '../../snapshot/snapshot-file';
import { CommandError } from '../run/command-error';
import { EMPTY_SNAPSHOT, editDocument } from './edit-document';
import { toFileText } from './file-text';
import { lacksItems, SchemaMender } from './mend-schema';
import { changedError, type SnapshotRun } from './runs';
import { partsOf, toSchema } from './to-schema';

export interface Wishes {
  readonly accept: boolean;
  readonly prune: boolean;
  /** From `--allow-key`. */
  readonly allowKeys: readonly string[];
}

/** A line of the list: `what` holds of one response, or of the part `at` of its body. */
export interface Finding {
  readonly kind: ResponseKind;
  readonly at?: string;
  readonly what: string;
}

/** How a run differs from its snapshot, and what the file is to become. */
export type Review = ReturnType<typeof review>;

const HAS_ITEMS = '  now has items, which --accept records';

/** Compares a run with its file as that is now. It writes nothing, and gives no `text` if the file is to stay. */
export function review(run: SnapshotRun, wishes: Wishes) {
  const { file } = run;
  const { content, digest } = openSnapshotFile(file);
  // Which parts failed is known only for the file that the tests read.
  if (digest() !== run.digest) throw changedError(file);
  const recorded = content ? readRecorded(content.root, file) : new Map<string, Recorded>();
  const root = (content?.root ?? EMPTY_SNAPSHOT) as JsonObject;
  const pathInFile = new Map([...recorded.values()].map(({ path }) => [withoutNames(path), path]));

  const found = {
    /** One without `at` is a response that is new. */
    changes: [] as Finding[],
    /** The keys with a secret's name that recorded responses have gained, less those that are allowed. */
    leaks: [] as Finding[],
    /** Such keys in responses that are new. */
    secretKeys: [] as Finding[],
    /** Lists whose items are not checked, as they were always empty. */
    emptyLists: [] as Finding[],
    /** Parts that lie too deep to be checked. */
    tooDeep: [] as Finding[],
  };
  const { changes, leaks, secretKeys, emptyLists, tooDeep } = found;
  const put: Recorded[] = [];
  for (const { shape, ...seen } of run.seen) {
    const old = recorded.get(keyOfKind(seen));
    const kind = { ...seen, path: old?.path ?? pathInFile.get(withoutNames(seen.path)) ?? seen.path };
    const mender = new SchemaMender(root, (at, what) => changes.push({ kind, at, what }));
    const mended = old ? mender.mend(old.schema, shape, '/body') : shape ? toSchema(shape) : undefined;
    if (!old) changes.push({ kind, what: 'new' });
    else if (hasFailed(shape) && deepEqual(mended, old.schema)) throw cannotMend(file, kind);

    const schema = wishes.accept ? mender.withFirstItems(mended, shape) : mended;
    if (!old || schema !== old.schema) put.push({ ...kind, schema });

    const known = new Set(partsOf(old?.schema).map(({ at }) => at));
    for (const { at, depth, key, ...part } of partsOf(schema, shape)) {
      const isSecret = !known.has(at) && isLeakName(key) && !(old && wishes.allowKeys.includes(key));
      if (isSecret) (old ? leaks : secretKeys).push({ kind, at, what: key });
      if (lacksItems(part.schema)) emptyLists.push({ kind, at, what: part.shape?.items ? HAS_ITEMS : '' });
      if (depth === DEEPEST + 1) tooDeep.push({ kind, at, what: '' });
    }
  }

  const reached = new Set(run.seen.map(keyOfKind));
  const unreached = [...recorded].filter(([key]) => !reached.has(key)).map(([, one]) => one);
  const [accepted, pruned] = [wishes.accept ? put : [], wishes.prune ? unreached : []];
  const isWritten = accepted.length + pruned.length > 0 && leaks.length === 0;
  const text = isWritten ? toFileText(file, content, editDocument(root, accepted, pruned)) : undefined;
  return { ...found, run, wishes, file, isFirst: !content, unchanged: run.seen.length - put.length, unreached, text };
}

function cannotMend(file: string, { method, path, status }: ResponseKind): CommandError {
  return new CommandError(
    `${quote(`${method} ${path} (${status})`)} fails ${quote(file)} in a way that cannot be rewritten. ` +
      'Run the tests without the command to see how, and edit the file',
  );
}
