import { type Schema, SchemaError } from '@ratify/core';
import { type Engine, externalSchema, show } from '@ratify/core/engine';
import { isJsonObject } from '../json/is-json-object';
import { toJsonText } from '../json/to-json-text';
import { engineFor } from '../schema/check/engine-for';
import type { Dialect } from '../schema/link/dialect';
import { draftGrammar, withReading } from '../schema/link/grammar';
import { asRoot } from '../schema/link/implied-types';
import { Linker } from '../schema/link/linker';
import { rootOf } from '../schema/link/location';
import { Registry } from '../schema/link/registry';
import { NO_BASE } from '../schema/link/uri';
import { isStandard } from '../schema/vet/is-standard';
import { refuseSample } from '../schema/vet/refuse-sample';
import { vetKeywords } from '../schema/vet/vet-keywords';
import { type DocumentOptions, readDocumentOptions } from './read-options';
import { WrittenOptions } from './written-options';

/**
 * How `jsonSchema` reads a document.
 *
 * @example
 * const options: JsonSchemaOptions = { schemas: { 'id.json': { type: 'integer' } } };
 * expect(conforms(1.5, jsonSchema({ $ref: 'id.json' }, options))).toBe(false);
 */
export interface JsonSchemaOptions extends DocumentOptions {
  /** The draft of a document that has no `$schema`. The default is `'draft-2020-12'`. */
  readonly dialect?: Dialect | undefined;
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
  const settings = readDocumentOptions('jsonSchema()', options, ['dialect']);
  const { dialect = 'draft-2020-12', schemas, formats, extraKeys, strict, asSpecified } = settings;
  if (typeof document !== 'boolean' && !isJsonObject(document)) {
    throw new SchemaError(`jsonSchema(): expected a parsed JSON Schema, an object or a boolean, got ${show(document)}`);
  }

  const grammar = withReading(draftGrammar(dialect), { asMeant: !asSpecified, strict });
  const registry = new Registry({ root: document, name: '', uri: NO_BASE, grammar }, schemas);
  const root = rootOf(registry.main);
  const text = toJsonText(document);
  const lacksDynamicAnchors = text?.includes('Anchor"') === false;
  const linker = new Linker(registry, { formats, lacksDynamicAnchors, vet: vetKeywords() });
  const linked = linker.link(root);
  refuseSample(root, linked);
  const rule = asRoot(linked);

  const isExportable =
    (formats ? formats.size === 0 : asSpecified) && Object.keys(schemas).length === 0 && extraKeys !== 'reject';
  const ownDialect = isExportable ? registry.main.grammar.dialect : undefined;
  const impliesTypes = linker.impliesTypes || rule !== linked;
  const engine = engineFor(rule, { impliesTypes, marksSecrets: linker.marksSecrets, extraKeys });
  engine.mayDescribeResponse = true;
  const hasOptions = Object.values(options ?? {}).some((option) => option !== undefined);
  const written = options && hasOptions ? new WrittenOptions(options) : undefined;
  return externalSchema(new DocumentSchema(engine, document, text, written, ownDialect)) as Schema<T>;
}

/** Few schemas are ever printed or compared, so that is done on demand, from the document's text as it was at first. */
class DocumentSchema {
  /** `text` is the document's JSON, if it has any. */
  constructor(
    readonly engine: Engine,
    private readonly document: unknown,
    private readonly text: string | undefined,
    private readonly options: WrittenOptions | undefined,
    private readonly exportsTo: Dialect | undefined,
  ) {}

  get label(): string {
    const title = isJsonObject(this.document) ? this.document.title : undefined;
    return `jsonSchema(${typeof title === 'string' ? `{ title: ${show(title)}, … }` : show(this.document)})`;
  }

  get source(): string {
    const options = this.options ? `, ${this.options.source ?? show(this.options.given)}` : '';
    return `jsonSchema(${this.text ?? show(this.document)}${options})`.replace(
      /(?<=[{,])"__proto__":/g,
      '["__proto__"]:',
    );
  }

  get identity(): unknown {
    return [this.text === undefined ? this.document : JSON.parse(this.text), this.options?.identity];
  }

  readonly toJsonSchema = (target: string): unknown => {
    if (!this.text || target !== this.exportsTo) return undefined;
    const document = JSON.parse(this.text);
    return isStandard(document, this.exportsTo) ? document : undefined;
  };
}
