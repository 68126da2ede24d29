import { cached, keyOfStep } from '@ratify/core/engine';
import { Meta } from 'typebox/schema';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { unlessMistaken } from '../../json/unless-mistaken';
import type { Loader } from '../../platform/node';
import { declaredGrammar } from './declared-grammar';
import { dialectOf, isUnversioned, METASCHEMA_URIS } from './dialect';
import { type Grammar, inApi, withReading } from './grammar';
import { type Anchors, child, type Location, type Resource, rootOf, subschemas } from './location';
import { NO_BASE, resolveUri } from './uri';

export interface Document {
  readonly root: unknown;
  /** What messages call it. */
  readonly name: string;
  /** For a file that the main one refers to, the path from there. */
  readonly path?: string;
  /** For a file, its root with a string of digits for each integer that parsing has rounded. */
  readonly withDigits?: () => unknown;
}

/** The documents of one `jsonSchema` or `openApi` call. Nothing is shared between calls, so `$id`s cannot clash. */
export class Registry {
  readonly main: Resource;
  /** The documents that have been read, by what their locations start with. */
  readonly documents = new Map<string, Document>();
  private readonly resources = new Map<string, Resource>();
  private readonly supplied = new Map<string, Document>();

  constructor(
    main: Document & { uri: string; grammar: Grammar },
    schemas: JsonObject,
    private readonly load?: Loader,
  ) {
    const id = selfOf(main.root) ?? (main.root as JsonObject).$id;
    const bases = [main.uri, (typeof id === 'string' && resolveUri(id, main.uri).uri) || main.uri];
    for (const [name, root] of Object.entries(schemas)) {
      for (const base of bases) this.supplied.set(resolveUri(name, base).uri ?? name, { root, name });
    }
    this.main = this.open(main.uri, main, main.grammar);
  }

  /** The resource that a URI names. One with no `$schema` is read as `from` is. */
  find(uri: string, from: Resource): Resource | undefined {
    const known = this.resources.get(uri) ?? this.findEmbedded(uri);
    if (known) return known;
    const document = this.supplied.get(uri) ?? metaschemaAt(uri);
    if (document) return this.open(uri, document, from.grammar);
    const holder = this.holderOf(uri, from) ?? this.load?.(uri);
    return holder && ('grammar' in holder ? holder : this.open(uri, holder, from.grammar));
  }

  /** A schema's location, moved into a resource of its own if it has an `$id`. */
  enter(location: Location): Location {
    const { value, resource, at } = location;
    if (typeof value !== 'object' || value === null || value === resource.root) return location;
    const id = idOf(value as JsonObject, resource.grammar);
    if (id === undefined || id.startsWith('#'))
      return resource.grammar.openApi ? this.inOwnDialect(location) : location;
    if (!isJsonObject(value)) return location;
    if (resource.grammar.refStandsAlone && value.$ref !== undefined) return location;
    const uri = resolveUri(id, resource.uri).uri ?? id;
    const inner = cached(resource.embedded, value, () =>
      this.add(uri, value, at, this.embeddedGrammar(value, resource)),
    );
    return { value, resource: inner, at };
  }

  /** A resource's anchors. Looking for them also makes known the resources within it. */
  anchorsOf(resource: Resource): Anchors {
    if (resource.host) return this.anchorsOf(resource.host);
    if (resource.anchors) return resource.anchors;
    const anchors: Anchors = { plain: new Map(), dynamic: new Map() };
    resource.anchors = anchors;
    const { keywords } = resource.grammar;
    if (!keywords.has('$id') && !keywords.has('id')) return anchors;
    const root = rootOf(resource);
    const starts = [root, ...subschemas(child(child(root, 'components'), 'schemas'), 'map')];
    const pending = new Map(starts.map((start) => [start.value, start]));
    for (const found of pending.values()) {
      const location = this.enter(found);
      if ((location.resource.host ?? location.resource) !== resource || !isJsonObject(location.value)) continue;
      noteAnchors(location, location.value, anchors);
      for (const name of Object.keys(location.value)) {
        const holds = keywords.get(name)?.holds ?? 'data';
        if (holds === 'data') continue;
        for (const inner of subschemas(child(location, name), holds)) pending.set(inner.value, inner);
      }
    }
    return anchors;
  }

  /** The document that the `at` of a location lies in, and the keys that lead there. */
  locate(at: string): { document: Document; keys: string[] } | undefined {
    const [start, document] = [...this.documents].find(([name]) => at.startsWith(name)) ?? [];
    return document && { document, keys: at.slice(start?.length).split('/').slice(1).map(keyOfStep) };
  }

  /** The schema at a place, with a string of digits for each long integer, if it was read from a file. */
  withDigits(at: string): JsonObject | undefined {
    const { document, keys = [] } = this.locate(at) ?? {};
    return keys.reduce((holder, key) => holder?.[key] as JsonObject, document?.withDigits?.() as JsonObject);
  }

  /** The grammar that a `$schema` names. */
  grammarNamed(uri: unknown): Grammar {
    return declaredGrammar(uri, (name) => this.supplied.get(resolveUri(name, NO_BASE).uri ?? name)?.root);
  }

  /** From OpenAPI 3.1 on, a schema may have a `$schema` without an `$id`. */
  private inOwnDialect(location: Location): Location {
    const { value, resource, at } = location;
    const schema = value as JsonObject;
    if (typeof schema.$schema !== 'string' || !resource.grammar.keywords.has('$schema')) return location;
    const host = resource.host ?? resource;
    const view = cached(host.embedded, schema, () => ({
      ...host,
      host,
      grammar: this.embeddedGrammar(schema, resource),
    }));
    return { value, resource: view, at };
  }

  private findEmbedded(uri: string): Resource | undefined {
    for (const resource of this.resources.values()) this.anchorsOf(resource);
    return this.resources.get(uri);
  }

  /** A supplied document may go by its own `$id` too, and a metaschema holds those of its vocabularies. */
  private holderOf(uri: string, from: Resource): Resource | undefined {
    const [, draft] = /^(https:\/\/json-schema\.org\/draft\/[^/]+)\/meta\//.exec(uri) ?? [];
    if (draft) this.find(`${draft}/schema`, from);
    // One in an unknown dialect is refused only if a reference names it.
    else for (const other of this.supplied.keys()) unlessMistaken(() => this.find(other, from));
    return this.findEmbedded(uri);
  }

  private open(uri: string, document: Document, inherited: Grammar): Resource {
    const { root, name } = document;
    this.documents.set(`${name}#`, document);
    const grammar = isJsonObject(root) ? this.grammarOf(root, inherited) : inherited;
    const id = selfOf(root) ?? (isJsonObject(root) ? idOf(root, grammar) : undefined);
    // A relative `$id` that the document was found by is in its URI already.
    const resource = this.add((id && id !== name && resolveUri(id, uri).uri) || uri, root, `${name}#`, grammar);
    this.resources.set(uri, resource);
    return resource;
  }

  private add(uri: string, root: unknown, at: string, grammar: Grammar): Resource {
    const resource: Resource = { uri, root, at, grammar, embedded: new Map(), targets: new Map() };
    if (!this.resources.has(uri)) this.resources.set(uri, resource);
    return resource;
  }

  private embeddedGrammar(schema: JsonObject, { grammar }: Resource): Grammar {
    const own = this.grammarOf(schema, grammar);
    return grammar.openApi ? inApi(own, grammar.openApi) : own;
  }

  private grammarOf(schema: JsonObject, inherited: Grammar): Grammar {
    // Editors have people put a `$schema` on an OpenAPI document, where it says nothing of the schemas inside.
    if ('openapi' in schema || 'swagger' in schema) return inherited;
    if (schema.$schema === undefined || isUnversioned(schema.$schema)) return inherited;
    return withReading(this.grammarNamed(schema.$schema), inherited);
  }
}

/** The URI that an OpenAPI document states for itself, as a schema does by its `$id`. */
export function selfOf(root: unknown): string | undefined {
  return isJsonObject(root) && typeof root.$self === 'string' ? root.$self : undefined;
}

function idOf(schema: JsonObject, { keywords }: Grammar): string | undefined {
  const id = (keywords.has('$id') && schema.$id) || (keywords.has('id') && schema.id);
  return typeof id === 'string' ? id : undefined;
}

function noteAnchors(location: Location, schema: JsonObject, { plain, dynamic }: Anchors): void {
  const { grammar, root } = location.resource;
  const read = (keyword: string): unknown => grammar.keywords.has(keyword) && schema[keyword];
  const dynamicName = read('$dynamicAnchor');
  for (const name of [idOf(schema, grammar)?.split('#')[1], read('$anchor'), dynamicName]) {
    if (typeof name === 'string') plain.set(name, location);
  }
  if (typeof dynamicName === 'string') dynamic.set(dynamicName, location);
  if (read('$recursiveAnchor') === true && schema === root) dynamic.set('', location);
}

function metaschemaAt(uri: string): Document | undefined {
  const dialect = dialectOf(uri);
  return dialect && { root: Meta[METASCHEMA_URIS[dialect] as keyof typeof Meta], name: uri };
}
