import { SchemaError } from '@ratify/core';
import { show } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { type OpenedFile, openFile } from '../../platform/node';
import { follow } from '../../schema/link/follow';
import {
  type Grammar,
  inApi,
  type OpenApiVersion,
  openApiGrammar,
  type Reading,
  withReading,
} from '../../schema/link/grammar';
import { referenceChain } from '../../schema/link/lineage';
import { child, invalid, type Location, rootOf } from '../../schema/link/location';
import { Registry } from '../../schema/link/registry';
import { NO_BASE } from '../../schema/link/uri';
import { vetTopLevel } from './api-object';
import { Places } from './places';
import { loaderBySelf } from './self';

export type ObjectLocation = Location & { readonly value: JsonObject };

/** An OpenAPI document, parsed but otherwise unread. */
export class ApiDocument {
  readonly registry: Registry;
  readonly root: Location;
  readonly places: Places;
  /** OpenAPI 3.2 counts as 3.1: its schemas are the same, and its new fields are read in any version. */
  readonly version: OpenApiVersion;
  /** The file's name as it was given, if there is a file. */
  readonly name: string | undefined;
  readonly fileUri: string | undefined;

  constructor(source: unknown, schemas: JsonObject, reading: Reading) {
    const file = isJsonObject(source) ? undefined : fileAt(source);
    const main = file ?? { root: source, name: '', uri: NO_BASE };
    this.name = file?.name;
    this.fileUri = file?.uri;
    this.version = versionOf(main.root);

    const load = file && loaderBySelf(file);
    const open = (grammar: Grammar): Registry =>
      new Registry({ ...main, grammar: withReading(grammar, reading) }, schemas, load);
    const plain = open(openApiGrammar(this.version));
    const { jsonSchemaDialect } = main.root as JsonObject;
    this.registry =
      jsonSchemaDialect === undefined ? plain : open(inApi(plain.grammarNamed(jsonSchemaDialect), this.version));
    this.root = rootOf(this.registry.main);
    this.places = new Places(this.registry, main.name);
    vetTopLevel(this);
  }

  /** The object at a location, or the one that its `$ref` leads to. */
  objectAt(location: Location): ObjectLocation {
    return this.chainAt(location).at(-1) as ObjectLocation;
  }

  /** The object at a location, and then each that a `$ref` leads on to. */
  chainAt(location: Location): ObjectLocation[] {
    const chain: ObjectLocation[] = [];
    for (let next = location; ; ) {
      const { value } = next;
      if (!isJsonObject(value)) throw invalid(next, `expected an object, got ${show(value)}`);
      if (chain.some((seen) => seen.value === value)) throw invalid(location, 'its $ref leads back to itself');
      chain.push({ ...next, value });
      if (typeof value.$ref !== 'string') return chain;
      next = follow(this.registry, value.$ref, next);
    }
  }

  /** A schema's keywords and those that its `$ref`s lead to, for the few that are no part of a rule. */
  keywordsAt(location: Location): JsonObject {
    const layers = referenceChain(this.registry, location).map(({ value }) => value);
    return Object.assign({}, ...layers.filter(isJsonObject).reverse());
  }

  /** The named schemas. */
  components(): Location {
    return this.version === '2.0' ? child(this.root, 'definitions') : child(child(this.root, 'components'), 'schemas');
  }
}

/** The keys of the object at a location, less extensions. */
export function keysAt({ value }: Location): string[] {
  return isJsonObject(value)
    ? Object.keys(value).filter((key) => !key.startsWith('x-') && value[key] !== undefined)
    : [];
}

function fileAt(source: unknown): OpenedFile {
  const text = Object.prototype.toString.call(source) === '[object URL]' ? String(source) : source;
  if (typeof text !== 'string' || text === '' || /[\n\0]|^\s*\{/.test(text)) {
    throw new SchemaError(`openApi(): expected a path, a file URL or a parsed document, got ${show(source)}`);
  }
  return openFile(text);
}

/** In YAML, an unquoted `3.0` is the number 3. */
function versionOf(document: unknown): OpenApiVersion {
  const { openapi, swagger } = isJsonObject(document) ? document : ({} as JsonObject);
  const stated = openapi ?? swagger;
  if (stated === undefined) {
    throw new SchemaError(
      `openApi(): expected a document with an "openapi" or "swagger" version, got ${show(document)}`,
    );
  }
  const [major, minor = '0'] = String(stated).split('.');
  const version = `${major}.${minor}`;
  if (version === '2.0' || version === '3.0' || version === '3.1') return version;
  if (version === '3.2') return '3.1';
  throw new SchemaError(`openApi(): version ${show(stated)} is not supported. The versions are 2.0, 3.0, 3.1 and 3.2`);
}
