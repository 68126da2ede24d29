import { asBytes, bodyKindOf, decodeText, parseMediaType } from '@ratify/core/responses';
import { isJsonObject, type JsonObject } from '../json/is-json-object';
import { child, type Location } from '../link/location';
import { bracketedKeys, type Field, groupFields, nestFields } from './fields';
import { isSpread, readFields } from './read-style';
import type { Shape } from './shape';
import { styleAt } from './style';
import { bestValue, isFile, Typed, typedValue, type Untyped } from './typed-value';

/** The fields of a form that was decoded to an object, where a name that came more than once holds a list. */
export function fieldsOf(form: JsonObject): Field[] {
  return Object.entries(form).flatMap(([name, held]) => {
    const values: unknown[] = Array.isArray(held) && held.length > 0 ? held : [held];
    return held === undefined ? [] : values.map((value) => ({ name, value }));
  });
}

/** The object that a form stands for, by its schema's types and its `encoding`. No field is left out. */
export function readForm(fields: readonly Field[], shape: Shape, encoding: Location): unknown {
  return shape.choose([shape, ...shape.alternatives()].map((one) => readAs(fields, one, encoding)));
}

function readAs(fields: readonly Field[], form: Shape, encoding: Location): JsonObject {
  const entries: [string, unknown][] = [];
  const unread = new Set(fields);
  const take = (isOwn: (name: string) => unknown): Field[] =>
    [...unread].filter((field) => isOwn(field.name) && unread.delete(field));

  for (const name of form.keys()) {
    const shape = form.forKey(name);
    const described = child(encoding, name);
    const {
      style: named,
      explode,
      allowReserved,
      type,
      contentType,
    } = isJsonObject(described.value) ? described.value : ({} as JsonObject);
    const isStyled = (named ?? explode ?? allowReserved ?? type) !== undefined;
    const style = styleAt(described, true);
    // Where the document is silent, most clients write what is nested with brackets.
    const mayNest = isStyled ? style.layout === 'deepObject' : contentType === undefined && !shape.takesScalar;
    const own = take((field) => field === name || (mayNest && !form.names(field) && bracketedKeys(field, name)));

    if (own.length > 0) {
      const whole = nestFields(own, name);
      const isPlain = own.every((field) => field.name === name);
      const readings = isStyled
        ? readFields(own, name, style, shape)
        : isPlain
          ? readParts(own, shape, contentType)
          : [];
      entries.push([
        name,
        readings?.length ? bestValue(readings, shape) : isStyled ? unstyled(own) : bestValue([whole], shape),
      ]);
    } else if (isSpread(style, shape) && (isStyled || contentType === undefined)) {
      const spread = take((field) => !form.names(field) && (shape.names(field) || (isStyled && shape.takesAnyKey)));
      if (spread.length > 0) entries.push([name, bestValue([groupFields(spread)], shape)]);
    }
  }
  for (const [name, held] of groupFields([...unread])) entries.push([name, typedValue(held, form.forKey(name))]);
  return Object.fromEntries(entries);
}

/** Fields that are not in their style, as the text that was sent. It is not what the schema asks for, and shows why. */
function unstyled(fields: readonly Field[]): string {
  return fields.map(({ name, value }) => `${name}=${isFile(value) ? '(a file)' : value}`).join('&');
}

/** Without a style, each field is one value or one item. It is JSON if `contentType` says so, or if it is an object. */
function readParts(fields: readonly Field[], shape: Shape, contentType: unknown): Untyped[] {
  const values = fields.map(({ value }) => value);
  const together = (items: Untyped[]): Untyped => (items.length === 1 ? items[0] : items);
  const kinds =
    typeof contentType === 'string'
      ? contentType.split(',').map((type) => bodyKindOf(parseMediaType(type).essence))
      : [];
  const item = shape.types.has('array') ? shape.forItem(0) : shape;
  const holdsObjects = shape.types.has('object') || !item.takesScalar || item.types.has('object');
  if (!kinds.includes('json') && !holdsObjects) return [together(values)];

  const parsed = values.map(parseJson);
  if (parsed.includes(undefined)) return [together(values)];
  const asItems = shape.types.has('array') || parsed.length > 1 ? [parsed.map((one) => new Typed(one))] : [];
  const asWhole = parsed.length === 1 ? [new Typed(parsed[0])] : [];
  const asJson = Array.isArray(parsed[0]) ? [...asWhole, ...asItems] : [...asItems, ...asWhole];
  return item.types.has('string') ? [...asJson, together(values)] : asJson;
}

/** A part that said it was JSON has been parsed already. */
function parseJson(part: unknown): unknown {
  const bytes = asBytes(part);
  if (typeof part !== 'string' && !bytes) return isFile(part) ? undefined : part;
  try {
    return JSON.parse(bytes ? decodeText(bytes) : (part as string));
  } catch {
    return undefined;
  }
}
