import { type Schema, SchemaError } from '@ratify/core';
import { type ExternalEngine, externalSchema, show } from '@ratify/core/adapter';
import { engineFor } from '../check/engine-for';
import { isJsonObject } from '../json/is-json-object';
import { toJsonText } from '../json/to-json-text';
import type { Dialect } from '../link/dialect';
import { draftGrammar } from '../link/grammar';
import { Linker } from '../link/linker';
import { rootOf } from '../link/location';
import { Registry } from '../link/registry';
import { NO_BASE } from '../link/uri';
import { mayApply } from '../rules/rule';
import { refuseSample } from '../vet/refuse-sample';
import { vetKeywords } from '../vet/vet-keywords';
import { readOptions } from './read-options';

/**
 * How `jsonSchema` reads a document.
 *
 * @example
 * const options: JsonSchemaOptions = { schemas: { 'id.json': { type: 'integer' } } };
 * expect(conforms(1.5, jsonSchema({ $ref: 'id.json' }, options))).toBe(false);
 */
export interface JsonSchemaOptions {
  /** The draft of a document that has no `$schema`. The default is `'draft-2020-12'`. */
  readonly dialect?: Dialect | undefined;
  /** The documents that `$ref`s name, by URI. Nothing is ever fetched. */
  readonly schemas?: Readonly<Record<string, object | boolean>> | undefined;
  /** `false` leaves `format` unchecked. */
  readonly formats?: boolean | undefined;
}

/**
 * A JSON Schema as a Ratify schema. Throws `SchemaError` if the document breaks its metaschema, has a `$ref` that
 * leads nowhere, or looks like sample data. `T` is the type that you know it to describe.
 *
 * @example
 * const user = jsonSchema({ type: 'object', required: ['id'], properties: { id: { type: 'integer' } } });
 * expect({ users: [{ id: 7 }] }).toConformToSchema({ users: [user] });
 */
export function jsonSchema<T = unknown>(document: object | boolean, options?: JsonSchemaOptions): Schema<T> {
  const settings = readOptions('jsonSchema()', options, ['dialect', 'schemas', 'formats']);
  const { dialect = 'draft-2020-12', schemas, formats } = settings;
  if (typeof document !== 'boolean' && !isJsonObject(document)) {
    throw new SchemaError(`jsonSchema(): expected a parsed JSON Schema, an object or a boolean, got ${show(document)}`);
  }

  const registry = new Registry({ root: document, name: '', uri: NO_BASE, grammar: draftGrammar(dialect) }, schemas);
  const root = rootOf(registry.main);
  const given = Object.values(options ?? {}).some((option) => option !== undefined) ? [document, options] : [document];
  const texts = given.map(toJsonText);
  const lacksDynamicAnchors = texts[0]?.includes('Anchor"') === false;
  const rule = new Linker(registry, { formats, lacksDynamicAnchors, vet: vetKeywords() }).link(root);
  refuseSample(root, rule);

  const isExportable = formats && Object.keys(schemas).length === 0;
  const ownDialect = isExportable ? registry.main.grammar.dialect : undefined;
  const engine = engineFor(rule);
  engine.namedKeys = () =>
    mayApply([rule]).flatMap(({ properties, required = [] }) => [...(properties?.keys() ?? []), ...required]);
  return externalSchema(new DocumentSchema(engine, given, texts, ownDialect)) as Schema<T>;
}

/** Few schemas are ever printed or compared, so that is done on demand, from the document's text as it was at first. */
class DocumentSchema {
  readonly label: string;

  /** `given` are the arguments of `jsonSchema`, and `texts` their JSON, where they have any. */
  constructor(
    readonly engine: ExternalEngine,
    private readonly given: readonly unknown[],
    private readonly texts: readonly (string | undefined)[],
    private readonly exportsTo: Dialect | undefined,
  ) {
    const [document] = given;
    const title = isJsonObject(document) ? document.title : undefined;
    this.label = `jsonSchema(${typeof title === 'string' ? `{ title: ${show(title)}, … }` : show(document)})`;
  }

  get source(): string {
    const written = this.texts.map(
      (text, index) => text?.replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:') ?? show(this.given[index]),
    );
    return `jsonSchema(${written.join(', ')})`;
  }

  get identity(): unknown {
    return this.texts.map((text, index) => (text === undefined ? this.given[index] : JSON.parse(text)));
  }

  readonly toJsonSchema = (target: string): unknown =>
    this.texts[0] && target === this.exportsTo ? JSON.parse(this.texts[0]) : undefined;
}
