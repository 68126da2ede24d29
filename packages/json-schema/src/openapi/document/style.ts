import { show } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { invalid } from '../../schema/link/location';
import { type ApiObject, isText } from './api-object';

/** How a value is written as text: OpenAPI's `style` and `explode`, or Swagger's `collectionFormat`. */
export interface Style {
  /** `spaceDelimited` and its kin are `form` or `simple` with another delimiter. */
  readonly layout: 'simple' | 'label' | 'matrix' | 'form' | 'deepObject';
  readonly explode: boolean;
  /** What stands between items, and then between the items of those, as Swagger's arrays may nest. */
  readonly delimiters: readonly string[];
}

const STYLES = ['simple', 'label', 'matrix', 'form', 'cookie', 'spaceDelimited', 'pipeDelimited', 'deepObject'];
const COLLECTION_FORMATS = ['csv', 'ssv', 'tsv', 'pipes', 'multi'];
const DELIMITERS = new Map(
  Object.entries({ spaceDelimited: ' ', pipeDelimited: '|', ssv: ' ', pipes: '|', tsv: '\t' }),
);

/**
 * The style of a parameter, a header or an entry of `encoding`. `isNamed` is for the places that hold `name=value`.
 * A style that its place does not allow, such as `simple` in a query, is read as the nearest that it does.
 */
export function styleOf(object: ApiObject, isNamed: boolean): Style {
  const { fields } = object;
  const plain = isNamed ? 'form' : 'simple';
  const isSwagger = fields.type !== undefined && fields.schema === undefined;
  const wordAt = (name: string, words: readonly string[], usual: string, mayHaveSlipped = true): string => {
    const field = object.field(name, (value) => mayHaveSlipped && isText(value) && value !== usual);
    const word = (field.value ?? usual) as string;
    if (words.includes(word)) return word;
    throw invalid(field, `expected one of ${words.join(', ')}, got ${show(word)}`);
  };
  // Items that are lists rightly have a `collectionFormat` of their own.
  if (isSwagger && fields.type === 'array') wordAt('collectionFormat', COLLECTION_FORMATS, 'csv', !holdsLists(fields));
  const style = wordAt('style', STYLES, plain);
  const explode = object.flag('explode', isNamed && (style === 'form' || style === 'cookie'));
  if (isSwagger) {
    return { layout: plain, explode: isNamed && fields.collectionFormat === 'multi', delimiters: delimitersOf(fields) };
  }
  const isOwnLayout = isNamed ? style === 'deepObject' : style === 'label' || style === 'matrix';
  const layout = isOwnLayout ? (style as Style['layout']) : plain;
  return { layout, explode, delimiters: [DELIMITERS.get(style) ?? ','] };
}

function holdsLists({ items }: JsonObject): boolean {
  return isJsonObject(items) && items.type === 'array';
}

function delimitersOf(fields: JsonObject, depth = 0): string[] {
  const inner = holdsLists(fields) && depth < 8 ? delimitersOf(fields.items as JsonObject, depth + 1) : [];
  return [DELIMITERS.get(fields.collectionFormat as string) ?? ',', ...inner];
}
