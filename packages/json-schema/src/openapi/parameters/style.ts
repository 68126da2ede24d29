import { show } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { child, invalid, type Location } from '../../schema/link/location';
import type { TypeGuide } from '../document/type-guide';

/** How a value is written as text: OpenAPI's `style` and `explode`, or Swagger's `collectionFormat`. */
export interface Style {
  /** `spaceDelimited` and its kin are `form` or `simple` with another delimiter. */
  readonly layout: 'simple' | 'label' | 'matrix' | 'form' | 'deepObject';
  readonly explode: boolean;
  /** What stands between items, and then between the items of those, as Swagger's arrays may nest. */
  readonly delimiters: readonly string[];
}

const STYLES = ['simple', 'label', 'matrix', 'form', 'cookie', 'spaceDelimited', 'pipeDelimited', 'deepObject'];

const DELIMITERS = new Map<unknown, string>([
  ['spaceDelimited', ' '],
  ['pipeDelimited', '|'],
  ['ssv', ' '],
  ['pipes', '|'],
  ['tsv', '\t'],
]);

/**
 * The style of a parameter, a header or an entry of `encoding`. `isNamed` is for the places that hold `name=value`.
 * A style that its place does not allow, such as `simple` in a query, is read as the nearest that it does.
 */
export function styleAt(location: Location, isNamed: boolean): Style {
  const fields = isJsonObject(location.value) ? location.value : {};
  const plain = isNamed ? 'form' : 'simple';
  if (fields.type !== undefined && fields.schema === undefined) {
    return { layout: plain, explode: isNamed && fields.collectionFormat === 'multi', delimiters: delimitersOf(fields) };
  }
  const { style = plain, explode = isNamed && (style === 'form' || style === 'cookie') } = fields;
  if (!STYLES.includes(style as string)) {
    throw invalid(child(location, 'style'), `expected one of ${STYLES.join(', ')}, got ${show(style)}`);
  }
  const isOwnLayout = isNamed ? style === 'deepObject' : style === 'label' || style === 'matrix';
  const layout = isOwnLayout ? (style as Style['layout']) : plain;
  return { layout, explode: explode === true, delimiters: [DELIMITERS.get(style) ?? ','] };
}

function delimitersOf({ collectionFormat, items }: JsonObject, depth = 0): string[] {
  const isNested = isJsonObject(items) && items.type === 'array' && depth < 8;
  return [DELIMITERS.get(collectionFormat) ?? ',', ...(isNested ? delimitersOf(items, depth + 1) : [])];
}

/** A made-up value in a style, which says more than the style's name would. */
export function exampleOf({ layout, explode, delimiters: [delimiter] }: Style, name: string, guide: TypeGuide): string {
  const lead = { simple: '', label: '.', matrix: ';', form: '', deepObject: '' }[layout];
  const named = layout === 'simple' || layout === 'label' ? '' : `${name}=`;
  const separator = explode ? lead || (named ? '&' : delimiter) : delimiter;
  if (guide.types.has('object')) {
    const pairs = explode ? ['key=value', 'key=value'] : [`${named}key`, 'value', 'key', 'value'];
    return lead + pairs.join(separator);
  }
  return `${lead}${named}${guide.types.has('array') ? `a${separator}${explode ? named : ''}b` : 'value'}`;
}

/** Whether a field's `encoding` gives it a style, which sets its `contentType` aside. `type` is what a field of Swagger's has. */
export function statesStyle({ style, explode, allowReserved, type }: Record<string, unknown>): boolean {
  return (style ?? explode ?? allowReserved ?? type) !== undefined;
}
