// Takes text apart by its style. Where that can be done in several ways, all are given, the likeliest first.
// There are none if the text is not in the style.

import type { KeywordProblem } from '@ratify/core/engine';
import type { Style } from '../document/style';
import type { TypeGuide } from '../document/type-guide';
import { groupFields, nestFields, percentDecode, type SentField, splitFields, splitPair } from './fields';
import type { Untyped } from './typed-value';

/** A header's value. It is not percent-encoded, and may have spaces around its commas. */
export function readHeader(text: string, style: Style, guide: TypeGuide): Untyped[] {
  const [delimiter] = style.delimiters;
  return readDelimited(text, [text.split(delimiter).map((item) => item.trim())], style, guide);
}

/** A path parameter, from its percent-encoded text. */
export function readPathValue(encoded: string, name: string, style: Style, guide: TypeGuide): Untyped[] {
  const [delimiter] = style.delimiters;
  if (style.layout === 'simple') return readDelimited(percentDecode(encoded), splits(encoded, delimiter), style, guide);
  const lead = style.layout === 'label' ? /^(?:\.|%2e)/i : /^(?:;|%3b)/i;
  if (!lead.test(encoded)) return [];
  const rest = encoded.replace(lead, '');
  if (style.layout === 'label') {
    // Before 3.0.4 and 3.1.1, the specification's table had dots between items even without `explode`.
    const between = style.explode ? ['.'] : rest.includes(',') ? [','] : [',', '.'];
    const lists = between.flatMap((one) => splits(rest, one));
    return readDelimited(percentDecode(rest), lists, style, guide);
  }
  const fields = splitFields(encoded.startsWith(';') ? rest : percentDecode(rest).replaceAll('%', '%25'), ';');
  if (fields.length > 0 && fields.every((field) => field.name === name) && !guide.names(name)) {
    return readSentFields(fields, name, style, guide);
  }
  return isSpread(style, guide) ? [groupFields(fields)] : [];
}

/** Whether an object's keys are written as fields of their own, with no trace of the parameter's name. */
export function isSpread({ layout, explode }: Style, guide: TypeGuide): boolean {
  return explode && layout !== 'deepObject' && guide.types.has('object');
}

/** The fields that bear a name, in a query, a cookie header or a form. */
export function readSentFields(fields: readonly SentField[], name: string, style: Style, guide: TypeGuide): Untyped[] {
  if (style.layout === 'deepObject') return [nestFields(fields, name)].filter((nested) => nested !== undefined);
  const own = fields.filter((field) => field.name === name);
  if (own.length === 0) return [];
  const isList = guide.types.has('array');
  if (style.explode || !(isList || guide.types.has('object'))) {
    if (!isList && !guide.takesScalar) return [];
    const items = own.map(({ value }) => splitFurther(value, style.delimiters.slice(1)));
    if (items.length > 1 || style.delimiters.length > 1) return [items];
    // `color=` is also how an empty list is written.
    return isList && items[0] === '' ? ['', []] : items;
  }
  const { value, encoded } = own[0];
  // Several files cannot be joined by a delimiter.
  if (typeof value !== 'string') return [groupFields(own).get(name)];
  if (own.length > 1) return [];
  const [delimiter] = style.delimiters;
  const lists = encoded === undefined ? [value.split(delimiter)] : splits(encoded, delimiter);
  return readDelimited(value, lists, style, guide);
}

/**
 * An encoded comma or dot is data if the text also has plain ones. If not it may be either, as many clients encode every
 * comma. The other delimiters have to be encoded.
 */
function splits(encoded: string, delimiter: string): string[][] {
  const text = percentDecode(encoded);
  const items = text.split(delimiter);
  if (delimiter !== ',' && delimiter !== '.') return [items];
  if (encoded.includes(delimiter)) return [encoded.split(delimiter).map(percentDecode)];
  return items.length > 1 ? [items, [text]] : [items];
}

function readDelimited(text: string, lists: readonly string[][], style: Style, guide: TypeGuide): Untyped[] {
  const readings: Untyped[] = guide.takesScalar ? [text] : [];
  for (const items of text === '' ? [[], ...lists] : lists) {
    if (guide.types.has('array')) readings.push(items.map((item) => splitFurther(item, style.delimiters.slice(1))));
    const pairs = style.explode ? items.map(splitPair) : inTwos(items);
    if (guide.types.has('object') && pairs.every(([, value]) => value !== undefined)) {
      readings.push(groupFields(pairs.map(([name, value]) => ({ name, value }))));
    }
  }
  return guide.types.has('null') && (text === '' || text === 'null') ? [...readings, null] : readings;
}

function inTwos(items: readonly string[]): [string, string?][] {
  return items.flatMap((item, index): [string, string?][] => (index % 2 === 0 ? [[item, items[index + 1]]] : []));
}

function splitFurther(item: Untyped, [delimiter, ...inner]: readonly string[]): Untyped {
  if (delimiter === undefined || typeof item !== 'string') return item;
  return item.split(delimiter).map((piece) => splitFurther(piece, inner));
}

/** The problem of text that is not in its style. */
export function wrongStyle(style: Style, name: string, guide: TypeGuide): KeywordProblem {
  return { keyword: 'style', code: 'value', example: exampleOf(style, name, guide) };
}

/** A made-up value in a style, which says more than the style's name would. */
function exampleOf({ layout, explode, delimiters: [delimiter] }: Style, name: string, guide: TypeGuide): string {
  const lead = { simple: '', label: '.', matrix: ';', form: '', deepObject: '' }[layout];
  const named = layout === 'simple' || layout === 'label' ? '' : `${name}=`;
  const separator = explode ? lead || (named ? '&' : delimiter) : delimiter;
  if (guide.types.has('object')) {
    const pairs = explode ? ['key=value', 'key=value'] : [`${named}key`, 'value', 'key', 'value'];
    return lead + pairs.join(separator);
  }
  return `${lead}${named}${guide.types.has('array') ? `a${separator}${explode ? named : ''}b` : 'value'}`;
}
