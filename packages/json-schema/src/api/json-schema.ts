import { type Schema, SchemaError } from '@ratify/core';
import { externalSchema, show } from '@ratify/core/adapter';
import { engineFor } from '../check/engine-for';
import { isJsonObject } from '../json/is-json-object';
import { toJsonText } from '../json/to-json-text';
import type { Dialect } from '../link/dialect';
import { draftGrammar } from '../link/grammar';
import { Linker } from '../link/linker';
import { rootOf } from '../link/location';
import { Registry } from '../link/registry';
import { NO_BASE } from '../link/uri';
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
  const rule = new Linker(registry, { formats, vet: vetKeywords() }).link(root);
  refuseSample(root, rule);

  const parts = Object.values(options ?? {}).some((option) => option !== undefined) ? [document, options] : [document];
  const texts = parts.map(toJsonText);
  const written = texts.map(
    (text, index) => text?.replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:') ?? show(parts[index]),
  );
  const title = isJsonObject(document) ? document.title : undefined;
  const isExportable = formats && Object.keys(schemas).length === 0;
  return externalSchema({
    engine: engineFor(rule),
    source: `jsonSchema(${written.join(', ')})`,
    label: `jsonSchema(${typeof title === 'string' ? `{ title: ${show(title)}, … }` : show(document)})`,
    identity: texts.map((text, index) => (text === undefined ? parts[index] : JSON.parse(text))),
    toJsonSchema: (target) =>
      isExportable && texts[0] && target === registry.main.grammar.dialect ? JSON.parse(texts[0]) : undefined,
  }) as Schema<T>;
}
