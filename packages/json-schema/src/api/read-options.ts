import { SchemaError } from '@ratify/core';
import { checkOptionNames, show } from '@ratify/core/adapter';
import { isJsonObject, type JsonObject } from '../json/is-json-object';
import { DIALECTS, type Dialect } from '../link/dialect';

interface DocumentOptions {
  dialect: Dialect | undefined;
  extraKeys: 'allow' | 'reject' | undefined;
  formats: boolean;
  requests: boolean;
  schemas: JsonObject;
}

export function readOptions(owner: string, options: unknown, names: (keyof DocumentOptions)[]): DocumentOptions {
  checkOptionNames(owner, options, names);
  const { dialect, extraKeys, formats = true, requests = true, schemas = {} } = (options ?? {}) as JsonObject;
  const wrong = (name: string, expected: string, value: unknown): SchemaError =>
    new SchemaError(`${owner}: "${name}" must be ${expected}, got ${show(value)}`);
  if (dialect !== undefined && !DIALECTS.includes(dialect as Dialect)) {
    throw wrong('dialect', `one of ${DIALECTS.join(', ')}`, dialect);
  }
  if (extraKeys !== undefined && extraKeys !== 'allow' && extraKeys !== 'reject') {
    throw wrong('extraKeys', "'allow' or 'reject'", extraKeys);
  }
  if (typeof requests !== 'boolean') throw wrong('requests', 'true or false', requests);
  if (typeof formats !== 'boolean') throw wrong('formats', 'true or false', formats);
  if (!isJsonObject(schemas)) throw wrong('schemas', 'an object that maps URIs to documents', schemas);
  return { dialect: dialect as Dialect | undefined, extraKeys, formats, requests, schemas };
}
