import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { SchemaError } from '@ratify/core';
import { quote, show } from '@ratify/core/adapter';
import { readDocument } from '../files/read-document';
import { isJsonObject, type JsonObject } from '../json/is-json-object';
import { follow } from '../link/follow';
import { type Grammar, type OpenApiVersion, openApiGrammar } from '../link/grammar';
import { child, invalid, type Location, rootOf } from '../link/location';
import { type Loader, Registry } from '../link/registry';
import { NO_BASE } from '../link/uri';

/** An OpenAPI document, parsed but otherwise unread. */
export class ApiDocument {
  readonly registry: Registry;
  readonly root: Location;
  readonly version: OpenApiVersion;
  /** The file's name as it was given, if there is a file. */
  readonly name: string | undefined;

  constructor(source: unknown, schemas: JsonObject) {
    const path = isJsonObject(source) ? undefined : pathOf(source);
    this.name = path && (typeof source === 'string' ? source : path);
    const main = path ? readDocument(path, this.name ?? path) : { root: source, name: '' };
    if (!main) throw new SchemaError(`openApi(): there is no file ${quote(path ?? '')}`);
    this.version = versionOf(main.root);

    const uri = path ? pathToFileURL(path).href : NO_BASE;
    const load = path ? filesBeside(path, main.name) : undefined;
    const open = (grammar: Grammar): Registry => new Registry({ ...main, uri, grammar }, schemas, load);
    const plain = open(openApiGrammar(this.version));
    const { jsonSchemaDialect } = main.root as JsonObject;
    this.registry =
      jsonSchemaDialect === undefined
        ? plain
        : open({ ...plain.grammarNamed(jsonSchemaDialect), openApi: this.version });
    this.root = rootOf(this.registry.main);
  }

  /** The object at a location, or the one that its `$ref` leads to. */
  objectAt(location: Location): Location & { value: JsonObject } {
    const seen = new Set<unknown>();
    let found = location;
    while (isJsonObject(found.value) && typeof found.value.$ref === 'string') {
      if (seen.has(found.value)) throw invalid(location, 'its $ref leads back to itself');
      seen.add(found.value);
      found = follow(this.registry, found.value.$ref, found);
    }
    if (!isJsonObject(found.value)) throw invalid(found, `expected an object, got ${show(found.value)}`);
    return { ...found, value: found.value };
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

function pathOf(source: unknown): string {
  const text = Object.prototype.toString.call(source) === '[object URL]' ? String(source) : source;
  if (typeof text !== 'string' || text === '' || /[\n\0]|^\s*\{/.test(text)) {
    throw new SchemaError(`openApi(): expected a path, a file URL or a parsed document, got ${show(source)}`);
  }
  if (isLocalFile(text)) return fileURLToPath(text);
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(text)) {
    throw new SchemaError(`openApi(): nothing is fetched, so save ${show(text)} to a file or pass the parsed document`);
  }
  return resolve(text);
}

/** A file URL with a host would be read over the network on Windows. */
function isLocalFile(uri: string): boolean {
  return /^file:\/\/\/(?![/\\])/.test(uri) && !/%2f|%5c|%00/i.test(uri);
}

function filesBeside(mainPath: string, mainName: string): Loader {
  return (uri) => {
    if (!isLocalFile(uri)) return undefined;
    const path = fileURLToPath(uri.replace(/%(?![\da-f]{2})/gi, '%25'));
    const name = join(dirname(mainName), relative(dirname(mainPath), path));
    return readDocument(path, mainName.startsWith('file:') ? uri : name);
  };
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
  throw new SchemaError(`openApi(): version ${show(stated)} is not supported. The versions are 2.0, 3.0 and 3.1`);
}
