// The layout of a snapshot's file, which is a stored format.

import { absent, optional, ratify, record, SchemaError } from '@ratify/core';
import { quote, reveal, show } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../json/is-json-object';
import { keywordsOf, own } from './shape';

export const MARK = 'x-ratify-snapshot';
export const VERSION = 1;

/** On a response with `content`, this says that it has also come with no body. */
export const MAY_BE_EMPTY = 'x-ratify-may-be-empty';

/** On a map, `generated` here says that it takes no key that is a word, apart from those under `properties`. */
export const MAP_KEYS = 'x-ratify-keys';

const STANDARD_METHOD = /^(?:get|put|post|delete|options|head|patch|trace)$/;

/** OpenAPI 3.1 has no key for other methods, such as PROPFIND. */
const OTHER_METHOD = 'x-method-';

/** What a snapshot keeps one shape for. */
export interface ResponseKind {
  readonly method: string;
  readonly path: string;
  readonly status: number;
  /** `null` for a response with no body. */
  readonly mediaType: string | null;
}

export interface Recorded extends ResponseKind {
  /** `undefined` for a body that is not JSON. */
  readonly schema: unknown;
}

/** Two templates that differ only in the names of their parameters are one path. */
export function withoutNames(template: string): string {
  return template.replace(/\{[^{}]*\}/g, '{}');
}

export function keyOfKind({ method, path, status, mediaType }: ResponseKind): string {
  return `${withoutNames(path)} ${method} ${status} ${mediaType ?? ''}`;
}

/** The keys that lead from the root of the file to a kind's Response Object. */
export function keysOfResponse({ method, path, status }: ResponseKind): string[] {
  const lower = method.toLowerCase();
  return ['paths', path, STANDARD_METHOD.test(lower) ? lower : OTHER_METHOD + lower, 'responses', String(status)];
}

export function methodOfKey(key: string): string | undefined {
  const isMethod = STANDARD_METHOD.test(key) || key.startsWith(OTHER_METHOD);
  return isMethod ? key.replace(OTHER_METHOD, '').toUpperCase() : undefined;
}

/** The schema under `components` of a parsed file that a `$ref` names. */
export function namedSchema(root: unknown, $ref: unknown): unknown {
  const { schemas } = keywordsOf(keywordsOf(root).components);
  return own(keywordsOf(schemas), String($ref).replace('#/components/schemas/', ''));
}

/** The responses in a parsed file, by `keyOfKind`. `name` is what messages call the file. */
export function readRecorded(root: unknown, name: string): Map<string, Recorded> {
  const refuse = (why: string): SchemaError => new SchemaError(`Cannot read ${quote(name)} as a snapshot: ${why}`);
  const version = isJsonObject(root) ? root[MARK] : undefined;
  if (version === undefined) throw refuse(`it lacks the mark "${MARK}". Give apiSnapshot() a file of its own`);
  if (Number(version) !== VERSION) {
    throw refuse(`it is of version ${show(version)}, and this release reads version ${VERSION}. Upgrade ratify-schema`);
  }
  const read = <Part>(value: unknown, schema: object, place: string): Part => {
    const { valid, messages } = ratify(value, schema, { extraKeys: 'allow' });
    if (!valid) throw refuse(`in ${reveal(place)}, ${messages[0]}`);
    return value as Part;
  };
  // Only schemas may be shared by `$ref`, since the command rewrites each response apart.
  const response = { $ref: absent, content: optional(record({})) };
  const operation = { responses: record(response, { keys: /^\d{3}$/ }) };
  type Operation = { responses: Record<string, { content?: Record<string, JsonObject>; [MAY_BE_EMPTY]?: unknown }> };

  const recorded = new Map<string, Recorded>();
  const add = (one: Recorded): unknown => recorded.set(keyOfKind(one), one);
  const { paths } = read<{ paths: Record<string, JsonObject> }>(root, { paths: record({ $ref: absent }) }, 'the file');
  for (const [path, item] of Object.entries(paths)) {
    for (const key of Object.keys(item)) {
      const method = methodOfKey(key);
      if (!method) continue;
      const { responses } = read<Operation>(item[key], operation, `${method} ${path}`);
      for (const [status, { content = {}, [MAY_BE_EMPTY]: mayBeEmpty }] of Object.entries(responses)) {
        const kind = { method, path, status: Number(status) };
        for (const [mediaType, { schema }] of Object.entries(content)) add({ ...kind, mediaType, schema });
        if (mayBeEmpty || Object.keys(content).length === 0) add({ ...kind, mediaType: null, schema: undefined });
      }
    }
  }
  return recorded;
}
