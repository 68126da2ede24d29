import { SchemaError } from '@ratify/core';
import { deepEqual, isSecretName, quote } from '@ratify/core/engine';
import { openSnapshotFile } from '../../files/open-snapshot-file';
import type { JsonObject } from '../../json/is-json-object';
import { hasFailed } from '../../snapshot/shape';
import { keyOfKind, type Recorded, type ResponseKind, readRecorded, withoutNames } from '../../snapshot/snapshot-file';
import { CommandError } from '../run/command-error';
import { EMPTY_SNAPSHOT, editDocument } from './edit-document';
import { toFileText } from './file-text';
import { type PartChange, SchemaMender } from './mend-schema';
import { changedError, type SnapshotRun } from './runs';
import { partsOf, toSchema } from './to-schema';

export interface Wishes {
  readonly accept: boolean;
  readonly prune: boolean;
  /** From `--allow-key`. */
  readonly allowKeys: readonly string[];
}

/** A part of the body of one response. */
export interface Place {
  readonly kind: ResponseKind;
  readonly at: string;
}

export interface Change {
  readonly kind: ResponseKind;
  /** `undefined` if the whole response is new. */
  readonly part: PartChange | undefined;
}

export interface SecretKey extends Place {
  readonly key: string;
}

/** How a run differs from its snapshot, and what the file is to become. */
export interface Review {
  readonly file: string;
  readonly isFirst: boolean;
  readonly changes: readonly Change[];
  /** The keys with a secret's name that recorded responses have gained, less those that are allowed. */
  readonly leaks: readonly SecretKey[];
  /** Such keys in responses that are new. */
  readonly secretKeys: readonly SecretKey[];
  readonly unchanged: number;
  readonly unreached: readonly ResponseKind[];
  /** Lists whose items are not checked, as they were always empty. */
  readonly emptyLists: readonly Place[];
  readonly wishes: Wishes;
  /** `undefined` if the file is to stay as it is. */
  readonly text: string | undefined;
}

/** Compares a run with its file as that is now. It writes nothing. */
export function review(run: SnapshotRun, wishes: Wishes): Review {
  const { file } = run;
  const { content, recorded } = open(run);
  const root = (content?.root ?? EMPTY_SNAPSHOT) as JsonObject;
  const components = (root.components as JsonObject | undefined)?.schemas as JsonObject | undefined;
  const pathInFile = new Map([...recorded.values()].map(({ path }) => [withoutNames(path), path]));

  const changes: Change[] = [];
  const put: Recorded[] = [];
  const [leaks, secretKeys, emptyLists]: [SecretKey[], SecretKey[], Place[]] = [[], [], []];
  for (const { shape, ...seen } of run.seen) {
    const old = recorded.get(keyOfKind(seen));
    const kind = { ...seen, path: old?.path ?? pathInFile.get(withoutNames(seen.path)) ?? seen.path };
    let schema = old?.schema;
    if (!old) {
      schema = shape ? toSchema(shape) : undefined;
      changes.push({ kind, part: undefined });
      secretKeys.push(...secretKeysIn(kind, schema));
    } else if (shape && hasFailed(shape)) {
      const mender = new SchemaMender(components);
      schema = mender.mend(old.schema, shape, '/body');
      if (deepEqual(schema, old.schema)) throw cannotMend(file, kind);
      for (const part of mender.changes) changes.push({ kind, part });
      const known = new Set(secretKeysIn(kind, old.schema).map(({ at }) => at));
      leaks.push(
        ...secretKeysIn(kind, schema).filter(({ at, key }) => !known.has(at) && !wishes.allowKeys.includes(key)),
      );
    }
    if (!old || schema !== old.schema) put.push({ ...kind, schema });
    for (const part of partsOf(schema)) if (isEmptyList(part.schema)) emptyLists.push({ kind, at: part.at });
  }

  const reached = new Set(run.seen.map(keyOfKind));
  const unreached = [...recorded].filter(([key]) => !reached.has(key)).map(([, one]) => one);
  const [accepted, pruned] = [wishes.accept ? put : [], wishes.prune ? unreached : []];
  const isWritten = accepted.length + pruned.length > 0 && leaks.length === 0;
  const text = isWritten ? toFileText(file, content, editDocument(root, accepted, pruned)) : undefined;
  const unchanged = run.seen.length - put.length;
  return { file, isFirst: !content, changes, leaks, secretKeys, unchanged, unreached, emptyLists, wishes, text };
}

function open({ file, digest }: SnapshotRun) {
  try {
    const { content, digest: now } = openSnapshotFile(file);
    // Which parts failed is known only for the file that the tests read.
    if (now() !== digest) throw changedError(file);
    return { content, recorded: content ? readRecorded(content.root, file) : new Map<string, Recorded>() };
  } catch (error) {
    throw error instanceof SchemaError ? new CommandError(error.message) : error;
  }
}

function secretKeysIn(kind: ResponseKind, schema: unknown): SecretKey[] {
  return partsOf(schema).flatMap(({ at, key = '' }) => (isSecretName(key) || key === 'stack' ? { kind, at, key } : []));
}

function isEmptyList({ type, items, prefixItems }: JsonObject): boolean {
  return [type].flat().includes('array') && items === undefined && prefixItems === undefined;
}

function cannotMend(file: string, { method, path, status }: ResponseKind): CommandError {
  return new CommandError(
    `${quote(`${method} ${path} (${status})`)} fails ${quote(file)} in a way that cannot be rewritten. ` +
      'Run the tests without the command to see how, and edit the file',
  );
}
