// Adds responses to a parsed snapshot and takes them out. No function here changes what it is given.

import type { JsonObject } from '../../json/is-json-object';
import { parametersOf } from '../../openapi/routing/segments';
import { own } from '../../snapshot/shape';
import { keysOfResponse, MARK, MAY_BE_EMPTY, methodOfKey, type Recorded, VERSION } from '../../snapshot/snapshot-file';
import { inKeywordOrder, sortedObject } from './to-schema';

export const EMPTY_SNAPSHOT: JsonObject = {
  openapi: '3.1.0',
  [MARK]: VERSION,
  info: { title: 'API snapshot', version: '1' },
  paths: {},
};

/** A copy of a snapshot, with these responses put in and those taken out. */
export function editDocument(root: JsonObject, put: readonly Recorded[], removed: readonly Recorded[]): JsonObject {
  const paths = new Map(Object.entries(root.paths as Record<string, JsonObject>));
  const isPut = new Set(put);
  for (const kind of [...put, ...removed]) {
    const [, path, method, , status] = keysOfResponse(kind);
    const item = withKey(paths.get(path) ?? newPathItem(path), method, (operation) => {
      const old = operation?.responses as JsonObject | undefined;
      const responses = withKey(old, status, (response) => withBody(response, kind, isPut.has(kind)));
      return responses && { ...operation, responses };
    });
    if (item && Object.keys(item).some(methodOfKey)) paths.set(path, withMethodsLast(item));
    else paths.delete(path);
  }
  return { ...root, paths: sortedObject(paths) };
}

function newPathItem(path: string): JsonObject {
  const names = [...new Set(parametersOf(path))];
  const parameters = names.map((name) => ({ name, in: 'path', required: true, schema: { type: 'string' } }));
  return parameters.length > 0 ? { parameters } : {};
}

function withMethodsLast(item: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(item).sort(([a], [b]) => Number(!methodOfKey(b)) - Number(!methodOfKey(a))));
}

/** A sorted copy with one key edited, or `undefined` if that leaves it empty. */
function withKey(object: JsonObject | undefined, key: string, edit: (old?: JsonObject) => JsonObject | undefined) {
  const edited = { ...object, [key]: edit(own(object, key) as JsonObject | undefined) };
  const entries = Object.entries(edited).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? sortedObject(entries) : undefined;
}

/** A Response Object with one kind of body, or with the lack of one, put in or taken out. `undefined` if none is left. */
function withBody(response: JsonObject | undefined, { mediaType, schema }: Recorded, isPut: boolean) {
  const old = response?.content as JsonObject | undefined;
  const hadNoBody = response && (Object.keys(old ?? {}).length === 0 || response[MAY_BE_EMPTY]);
  const hasNoBody = mediaType === null ? isPut : hadNoBody;
  const content = withKey(old, mediaType ?? '', (media) =>
    isPut && mediaType ? inKeywordOrder({ ...media, schema }) : undefined,
  );
  if (!content && !hasNoBody) return undefined;
  return inKeywordOrder({
    description: '',
    ...response,
    [MAY_BE_EMPTY]: content && hasNoBody ? true : undefined,
    content,
  });
}
