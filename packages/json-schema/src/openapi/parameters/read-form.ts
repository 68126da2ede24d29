import type { Path } from '@ratify/core/engine';
import { asBytes, decodeText, partsOf } from '@ratify/core/responses';
import type { JsonObject } from '../../json/is-json-object';
import { tryParseJson } from '../../json/try-parse-json';
import type { ExchangeContext } from '../context/exchange-context';
import { kindOf } from '../document/choose-media';
import type { Encoding, Media } from '../document/media';
import type { LinkedSchema } from '../document/schemas';
import type { TypeGuide } from '../document/type-guide';
import { bracketedKeys, type EncodingFault, groupFields, nestFields, type SentField, writeFields } from './fields';
import { formAsSent } from './form-as-sent';
import { wrongPartTypes } from './part-types';
import { isSpread, readSentFields, wrongStyle } from './read-style';
import { bestValue, isFile, Typed, typedValue, type Untyped } from './typed-value';

const UNSTATED: Encoding = { style: { layout: 'form', explode: true, delimiters: [','] }, isStyled: false, types: [] };

export interface Form {
  /** No field is left out of it. */
  readonly value: JsonObject;
  readonly faults: readonly EncodingFault[];
  /** Its files and the digits of its long integers, if it has any that a message could quote. */
  readonly sent?: unknown;
}

export function checkForm(
  context: ExchangeContext,
  path: Path,
  { value, faults, sent }: Form,
  schema: LinkedSchema,
): void {
  for (const { name, actual, problem } of faults) context.check.breaks([...path, name], actual, problem);
  context.checkValue(path, value, schema, sent);
}

/** The fields of a form that was decoded to an object, where a name that came more than once holds a list. */
export function fieldsOf(form: JsonObject): SentField[] {
  return Object.entries(form).flatMap(([name, held]): SentField[] => {
    const parts = partsOf(form, name);
    if (parts) return parts.map(({ isJson, ...part }) => (isJson ? { ...part, value: new Typed(part.value) } : part));
    const values: unknown[] = Array.isArray(held) && held.length > 0 ? held : [held];
    return held === undefined
      ? []
      : values.map((value) => ({ name, value, type: isFile(value) ? (value as Blob).type : undefined }));
  });
}

/** The object that a form stands for, by its schema's types and its `encoding`. */
export function readForm(fields: readonly SentField[], guide: TypeGuide, encoding: Media['encoding']): Form {
  const forms = [guide, ...guide.alternatives()].map((one) => readAs(fields, one, encoding));
  const best = guide.choose(forms.map(({ value }) => value));
  const { value, faults } = forms.find(({ value }) => value === best) as Form;
  return { value, faults: [...faults, ...wrongPartTypes(fields, encoding)], sent: formAsSent(value, fields) };
}

function readAs(fields: readonly SentField[], form: TypeGuide, encoding: Media['encoding']): Form {
  const entries: [string, unknown][] = [];
  const faults: EncodingFault[] = [];
  const unread = new Set(fields);
  const take = (isOwn: (name: string) => unknown): SentField[] =>
    [...unread].filter((field) => isOwn(field.name) && unread.delete(field));

  for (const name of form.keys()) {
    const guide = form.forKey(name);
    const { style, isStyled, types, mayBeEmpty } = encoding.get(name) ?? UNSTATED;
    const isSilent = !isStyled && types.length === 0;
    // Where the document is silent, most clients write what is nested with brackets.
    const mayNest = style.layout === 'deepObject' || (isSilent && !guide.takesScalar);
    const own = take((field) => field === name || (mayNest && !form.names(field) && bracketedKeys(field, name)));

    if (own.length > 0) {
      if (mayBeEmpty && own.every(({ value }) => value === '')) continue;
      const isWhole = own.every((field) => field.name === name);
      const readings = isStyled ? readSentFields(own, name, style, guide) : isWhole ? readParts(own, guide, types) : [];
      if (isStyled && readings.length === 0)
        faults.push({ name, actual: writeFields(own), problem: wrongStyle(style, name, guide) });
      entries.push([name, bestValue(readings.length > 0 ? readings : [nestFields(own, name)], guide)]);
    } else if ((isStyled || isSilent) && isSpread(style, guide)) {
      const spread = take((field) => !form.names(field) && (guide.names(field) || (isStyled && guide.takesAnyKey)));
      if (spread.length > 0) entries.push([name, bestValue([groupFields(spread)], guide)]);
    }
  }
  for (const [name, held] of groupFields([...unread])) entries.push([name, typedValue(held, form.forKey(name))]);
  return { value: Object.fromEntries(entries), faults };
}

/** Without a style, each field is one value or one item. It is JSON if it or `types` says so, or if it is an object. */
function readParts(fields: readonly SentField[], guide: TypeGuide, types: readonly string[]): Untyped[] {
  const values = fields.map(({ value }) => value);
  const asSent = values.length === 1 ? values[0] : values;
  const item = guide.types.has('array') ? guide.forItem(0) : guide;
  const holdsObjects = guide.types.has('object') || item.types.has('object') || !item.takesScalar;
  const saysJson = values.every((value) => value instanceof Typed);
  if (!saysJson && !holdsObjects && !types.some((type) => kindOf(type) === 'json')) return [asSent];

  const parsed = values.map(jsonIn);
  if (parsed.includes(undefined)) return [asSent];
  const asItems = guide.types.has('array') || parsed.length > 1 ? [new Typed(parsed)] : [];
  const asWhole = parsed.length === 1 ? [new Typed(parsed[0])] : [];
  const asJson = Array.isArray(parsed[0]) ? [...asWhole, ...asItems] : [...asItems, ...asWhole];
  const files = fields.map(({ file, value }) => file ?? value);
  return item.types.has('string') ? [...asJson, files.length === 1 ? files[0] : files] : asJson;
}

function jsonIn(part: unknown): unknown {
  if (part instanceof Typed) return part.value;
  const bytes = asBytes(part);
  if (bytes) return tryParseJson(decodeText(bytes));
  return typeof part === 'string' ? tryParseJson(part) : isFile(part) ? undefined : part;
}
