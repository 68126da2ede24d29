import type { BodyKind } from '@ratify/core/responses';
import { parseYamlBody } from '../../platform/node';
import { checksSomething, type Rule } from '../../schema/rules/rule';
import type { Context } from '../context/context';
import { isYaml } from '../document/choose-media';
import type { Media } from '../document/content';
import type { LinkedSchema } from '../document/schemas';
import { typedScalar } from '../parameters/typed-value';
import { eventsEngine } from './events';

/** How a body of one documented media type is checked. */
export class BodySchema {
  /** The media type's `schema` alone. */
  readonly own: LinkedSchema;
  /** For the body as one value. */
  readonly whole: LinkedSchema;
  /** For the list of a stream's items. */
  readonly stream: LinkedSchema;
  /** The `schema` is a string's. */
  readonly isText: boolean;
  /** The document says that the body is a file, whatever its media type. */
  readonly isFile: boolean;
  /** The schema asks for a value that is neither text nor a file. */
  readonly needsParsing: boolean;
  /** The schema has a length or a pattern for the body's bytes, and not for text that encodes them. */
  readonly limitsFile: boolean;
  /** False if there is no schema, or one that takes anything. */
  readonly saysSomething: boolean;

  constructor(
    context: Context,
    readonly media: Media,
  ) {
    const { schemas } = context;
    const rule = schemas.ruleAt(media.schema, context);
    this.own = schemas.linked(rule);
    const item = media.itemSchema.value === undefined ? undefined : schemas.ruleAt(media.itemSchema, context);
    const { guide } = this.own;
    const list = (allOf: Rule[], items: Rule[]): LinkedSchema =>
      schemas.linked({
        at: rule.at,
        own: { type: ['array'] },
        asserts: true,
        allOf,
        items: { at: rule.at, own: {}, allOf: items },
      });
    this.whole = item ? list([rule], [item]) : this.own;
    this.isText = guide.isOnly('string');
    // A stream's schema describes the whole if it is an array's or a string's, and otherwise each item.
    if (guide.isOnly('array') || (item && guide.types.size === 0)) this.stream = this.whole;
    else this.stream = list([], [...(this.isText ? [] : [rule]), ...(item ? [item] : [])]);
    this.saysSomething = checksSomething(rule) || (item !== undefined && checksSomething(item));
    const { format, contentEncoding } = guide.takesScalar ? schemas.api.keywordsAt(media.schema) : {};
    const { types } = this.whole.guide;
    this.isFile = format === 'binary';
    this.needsParsing = types.size > 0 && !types.has('string') && !this.isFile;
    this.limitsFile = guide.limitsText && (this.isFile || !(format || contentEncoding || this.needsParsing));
  }

  /** The schema of a decoded body. */
  forKind(kind: BodyKind): LinkedSchema {
    if (kind !== 'events') return kind === 'sequence' ? this.stream : this.whole;
    return { ...this.stream, engine: eventsEngine(this.stream) };
  }

  /** The value that a body of text stands for. `undefined` for YAML that cannot be parsed. */
  readText(text: string, type: string): unknown {
    return isYaml(type) && this.needsParsing && text !== '' ? parseYamlBody(text) : typedScalar(text, this.whole.guide);
  }
}

export function isStream(kind: BodyKind): boolean {
  return kind === 'sequence' || kind === 'events';
}
