import type { BodyKind } from '@ratify/core/responses';
import type { JsonObject } from '../../json/is-json-object';
import { parseYamlBody } from '../../platform/node';
import { checksSomething, type Rule } from '../../schema/rules/rule';
import { isYaml } from '../document/choose-media';
import type { Media } from '../document/content';
import type { LinkedSchema, Reader, Schemas } from '../document/schemas';
import { type Form, fieldsOf, readForm } from '../parameters/read-form';
import { typedScalar } from '../parameters/typed-value';
import { eventsEngine } from './events';

/** How a body of one documented media type is checked. */
export class BodySchema {
  /** For the body as one value. */
  readonly whole: LinkedSchema;
  /** For the list of a stream's items. */
  readonly stream: LinkedSchema;
  /** Set if the `schema` is a string's. */
  readonly text: LinkedSchema | undefined;
  /** The document says only that the body is a file, whatever it holds. */
  readonly isFile: boolean;
  /** False if there is no schema, or one that takes anything. */
  readonly saysSomething: boolean;

  constructor(
    schemas: Schemas,
    readonly media: Media,
    reader: Reader,
  ) {
    const own = schemas.linked(schemas.ruleAt(media.schema, reader));
    const item = media.itemSchema.value === undefined ? undefined : schemas.ruleAt(media.itemSchema, reader);
    const { rule, guide } = own;
    const list = (items: Rule[], allOf: Rule[]): LinkedSchema =>
      schemas.linked({
        at: rule.at,
        own: { type: ['array'] },
        asserts: true,
        allOf,
        items: { at: rule.at, own: {}, allOf: items },
      });
    this.whole = item ? list([item], [rule]) : own;
    // A stream's schema describes the whole if it is an array's or a string's, and otherwise each item.
    if (guide.isOnly('array') || (item && guide.types.size === 0)) this.stream = this.whole;
    else this.stream = list([...(guide.isOnly('string') ? [] : [rule]), ...(item ? [item] : [])], []);
    this.saysSomething = checksSomething(rule) || (item !== undefined && checksSomething(item));
    this.text = guide.isOnly('string') ? own : undefined;
    this.isFile = guide.takesScalar && schemas.api.keywordsAt(media.schema).format === 'binary';
  }

  /** The schema of a decoded body. */
  forKind(kind: BodyKind): LinkedSchema {
    if (kind !== 'events') return kind === 'sequence' ? this.stream : this.whole;
    return { ...this.stream, engine: eventsEngine(this.stream.engine, this.stream.guide) };
  }

  /** Whether it asks for a value that is neither text nor a file. */
  get needsParsing(): boolean {
    const { types } = this.whole.guide;
    return types.size > 0 && !types.has('string') && !this.isFile;
  }

  /** The value that a body of text stands for. `undefined` for YAML that cannot be parsed. */
  readText(text: string, type: string): unknown {
    return isYaml(type) && this.needsParsing && text !== '' ? parseYamlBody(text) : typedScalar(text, this.whole.guide);
  }

  /** The object that a decoded form stands for. */
  readForm(fields: JsonObject): Form {
    return readForm(fieldsOf(fields), this.whole.guide, this.media.encoding);
  }
}

export function isStream(kind: BodyKind): boolean {
  return kind === 'sequence' || kind === 'events';
}
