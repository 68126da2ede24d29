import type { BodyKind } from '@ratify/core/responses';
import { parseYamlBody } from '../../platform/node';
import { checksSomething, type Rule } from '../../schema/rules/rule';
import type { Context } from '../context/context';
import { isYaml } from '../document/choose-media';
import type { Media } from '../document/content';
import type { LinkedSchema } from '../document/schemas';
import { typedScalar } from '../parameters/typed-value';
import { eventsEngine } from './events';

export type BodySchema = ReturnType<typeof bodySchema>;

/** How a body of one documented media type is checked. */
export function bodySchema(context: Context, media: Media) {
  const { schemas } = context;
  const rule = schemas.ruleAt(media.schema, context);
  const own = schemas.linked(rule);
  const item = media.itemSchema.value === undefined ? undefined : schemas.ruleAt(media.itemSchema, context);
  const { at } = rule;
  const { guide } = own;
  const list = (allOf: Rule[], items: Rule[]): LinkedSchema =>
    schemas.linked({ at, own: { type: ['array'] }, asserts: true, allOf, items: { at, own: {}, allOf: items } });
  const whole = item ? list([rule], [item]) : own;
  const isText = guide.isOnly('string');
  // A stream's schema describes the whole if it is an array's or a string's, and otherwise each item.
  const describesList = guide.isOnly('array') || (item && guide.types.size === 0);
  const stream = describesList ? whole : list([], [...(isText ? [] : [rule]), ...(item ? [item] : [])]);
  const { format, contentEncoding } = guide.takesScalar ? schemas.api.keywordsAt(media.schema) : {};
  const isFile = format === 'binary';
  const needsParsing = whole.guide.types.size > 0 && !whole.guide.types.has('string') && !isFile;
  return {
    media,
    /** The media type's `schema` alone. */
    own,
    /** For the body as one value. */
    whole,
    /** The `schema` is a string's. */
    isText,
    /** The document says that the body is a file, whatever its media type. */
    isFile,
    /** The schema asks for a value that is neither text nor a file. */
    needsParsing,
    /** The schema has a length or a pattern for the body's bytes, and not for text that encodes them. */
    limitsFile: guide.limitsText && (isFile || !(format || contentEncoding || needsParsing)),
    /** False if there is no schema, or one that takes anything. */
    saysSomething: checksSomething(rule) || (item !== undefined && checksSomething(item)),
    /** The schema of a decoded body. For a stream, it is that of the list of its items. */
    forKind: (kind: BodyKind): LinkedSchema =>
      kind === 'events' ? { ...stream, engine: eventsEngine(stream) } : kind === 'sequence' ? stream : whole,
    /** The value that a body of text stands for. `undefined` for YAML that cannot be parsed. */
    readText: (text: string, type: string): unknown =>
      isYaml(type) && needsParsing && text !== '' ? parseYamlBody(text) : typedScalar(text, whole.guide),
  };
}

export function isStream(kind: BodyKind): boolean {
  return kind === 'sequence' || kind === 'events';
}
