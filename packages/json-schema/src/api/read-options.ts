import { SchemaError } from '@ratify/core';
import { checkOptionNames, deepEqual, quote, show, unlessFatal } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../json/is-json-object';
import { DIALECTS, type Dialect } from '../schema/link/dialect';
import { refuseModule } from '../schema/link/refuse-module';
import { addedFormat, type Formats, isStandardFormat } from '../schema/rules/formats';

/** The options that `jsonSchema` and `openApi` share. */
export interface DocumentOptions {
  /** The documents that `$ref`s name: by URI, or as a list in which each has an `$id`. Nothing is ever fetched. */
  readonly schemas?: Readonly<Record<string, object | boolean>> | readonly object[] | undefined;
  /** `false` leaves `format` unchecked. A map adds or replaces single formats of strings, or with `false` turns one off. */
  readonly formats?: boolean | Readonly<Record<string, RegExp | ((text: string) => boolean) | boolean>> | undefined;
  /** `'reject'` makes a fault of each key, and in an API each query parameter, that is not documented. An assertion's own option beats it. */
  readonly extraKeys?: 'allow' | 'reject' | undefined;
  /** `true` reads schemas by the letter of their draft, as other validators do. `format` is then checked only if `formats` is given. */
  readonly asSpecified?: boolean | undefined;
  /** `true` refuses every unknown keyword and format, and a key that a body repeats. */
  readonly strict?: boolean | undefined;
}

interface Settings {
  asSpecified: boolean;
  dialect: Dialect | undefined;
  drift: string | object | undefined;
  extraKeys: 'allow' | 'reject' | undefined;
  formats: Formats;
  multiSegment: readonly string[];
  requests: boolean;
  schemas: JsonObject;
  security: boolean;
  strict: boolean;
}

const BUILT_IN_ONLY: Formats = new Map();

/** `names` are the options that the function has besides `DocumentOptions`. */
export function readDocumentOptions(owner: string, options: unknown, names: (keyof Settings)[]): Settings {
  checkOptionNames(owner, options, [...names, 'schemas', 'formats', 'extraKeys', 'strict', 'asSpecified']);
  const given = (options ?? {}) as JsonObject;
  const flag = (name: keyof Settings, usual: boolean): boolean => {
    const { [name]: value = usual } = given;
    if (typeof value === 'boolean') return value;
    throw wrong(owner, name, 'true or false', value);
  };
  const asSpecified = flag('asSpecified', false);
  const { dialect, extraKeys, formats = !asSpecified, multiSegment = [], schemas } = given;
  if (dialect !== undefined && !DIALECTS.includes(dialect as Dialect)) {
    throw wrong(owner, 'dialect', `one of ${DIALECTS.join(', ')}`, dialect);
  }
  if (extraKeys !== undefined && extraKeys !== 'allow' && extraKeys !== 'reject') {
    throw wrong(owner, 'extraKeys', "'allow' or 'reject'", extraKeys);
  }
  return {
    asSpecified,
    dialect: dialect as Dialect | undefined,
    drift: readDrift(owner, given.drift),
    extraKeys,
    formats: readFormats(owner, formats),
    multiSegment: readNames(owner, multiSegment),
    requests: flag('requests', true),
    schemas: schemas === undefined ? {} : readSchemas(owner, schemas),
    security: flag('security', true),
    strict: flag('strict', false),
  };
}

function wrong(owner: string, name: string, expected: string, value: unknown): SchemaError {
  return new SchemaError(`${owner}: ${quote(name)} must be ${expected}, got ${show(value)}`);
}

/** A name in braces would match no parameter, and so do nothing. */
function readNames(owner: string, names: unknown): string[] {
  if (Array.isArray(names) && names.every((name) => typeof name === 'string' && /^[^{}]+$/.test(name)))
    return [...names];
  throw wrong(owner, 'multiSegment', "a list of the names of path parameters, such as ['path']", names);
}

function readDrift(owner: string, drift: unknown): Settings['drift'] {
  if (Object.prototype.toString.call(drift) === '[object URL]') return String(drift);
  const isPath = typeof drift === 'string' && drift !== '' && !/[\n\0]|^\s*\{/.test(drift);
  if (drift === undefined || isPath || isJsonObject(drift)) return drift;
  throw wrong(owner, 'drift', 'a path, a file URL or a parsed drift file', drift);
}

function readFormats(owner: string, formats: unknown): Formats {
  if (typeof formats === 'boolean') return formats && BUILT_IN_ONLY;
  if (!isJsonObject(formats))
    throw wrong(owner, 'formats', 'true, false or an object that maps names to tests', formats);
  // `true` leaves a built-in format on. For any other it would promise a check that there is no test for.
  const changed = Object.entries(formats).filter(
    ([name, test]) => test !== true || !(isStandardFormat(name) || addedFormat(name, true)),
  );
  const tests = changed.map(([name, test]) => {
    if (test === false) return [name, test] as const;
    if (typeof test === 'function') return [name, guarded(name, test as (text: string) => unknown)] as const;
    if (Object.prototype.toString.call(test) !== '[object RegExp]') {
      throw wrong(owner, `formats.${name}`, 'a regexp, a function or false', test);
    }
    // Unlike `test`, `search` keeps no position between calls.
    const regexp = new RegExp(test as RegExp);
    return [name, (text: string) => text.search(regexp) >= 0] as const;
  });
  return new Map(tests as (readonly [string, ((text: string) => boolean) | false])[]);
}

/** A promise or an error's text is truthy, and taking a bug for a "no" would pass under `not`. */
function guarded(name: string, test: (text: string) => unknown): (text: string) => boolean {
  return (text) => {
    let verdict: unknown;
    try {
      verdict = test(text);
    } catch (error) {
      const cause = unlessFatal(error);
      throw new SchemaError(`The format ${quote(name)} must return true or false, but threw ${show(cause)}`, { cause });
    }
    if (typeof verdict === 'boolean') return verdict;
    throw new SchemaError(`The format ${quote(name)} must return true or false, got ${show(verdict)}`);
  };
}

function readSchemas(owner: string, schemas: unknown): JsonObject {
  if (!isJsonObject(schemas) && !Array.isArray(schemas)) {
    throw wrong(owner, 'schemas', 'a list of documents, or an object that maps URIs to them', schemas);
  }
  const isList = Array.isArray(schemas);
  const byId = new Map<string, unknown>();
  for (const [key, document] of Object.entries(schemas)) {
    const name = isList ? `schemas[${key}]` : `schemas[${quote(key)}]`;
    if (isJsonObject(document)) refuseModule(document, `${owner}: ${name} is no schema`);
    if (!isList) continue;
    const id = isJsonObject(document) ? (document.$id ?? document.id ?? document.$self) : undefined;
    if (typeof id !== 'string' || /^(?:#|$)/.test(id)) {
      throw new SchemaError(`${owner}: ${name} has no "$id" to be found by. Give it one, or pass { [uri]: document }`);
    }
    if (byId.has(id) && !deepEqual(byId.get(id), document)) {
      throw new SchemaError(`${owner}: ${name} has the "$id" ${quote(id)}, and so has another document`);
    }
    byId.set(id, document);
  }
  return isList ? Object.fromEntries(byId) : (schemas as JsonObject);
}
