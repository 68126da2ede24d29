import type { Path } from '@ratify/core/engine';
import { asBytes, decodeText, partsOf } from '@ratify/core/responses';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { tryParseJson } from '../../json/try-parse-json';
import { child, type Location } from '../../schema/link/location';
import type { ExchangeContext } from '../context/exchange-context';
import { kindOf } from '../document/choose-media';
import type { LinkedSchema } from '../document/schemas';
import type { TypeGuide } from '../document/type-guide';
import { bracketedKeys, type EncodingFault, groupFields, nestFields, type SentField, writeFields } from './fields';
import { formAsSent } from './form-as-sent';
import { wrongPartTypes } from './part-types';
import { isSpread, readSentFields } from './read-style';
import { exampleOf, statesStyle, styleAt } from './style';
import { bestValue, isFile, Typed, typedValue, type Untyped } from './typed-value';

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
export function readForm(fields: readonly SentField[], guide: TypeGuide, encoding: Location): Form {
  const forms = [guide, ...guide.alternatives()].map((one) => readAs(fields, one, encoding));
  const best = guide.choose(forms.map(({ value }) => value));
  const { value, faults } = forms.find(({ value }) => value === best) as Form;
  return { value, faults: [...faults, ...wrongPartTypes(fields, encoding)], sent: formAsSent(value, fields) };
}

function readAs(fields: readonly SentField[], form: TypeGuide, encoding: Location): Form {
  const entries: [string, unknown][] = [];
  const faults: EncodingFault[] = [];
  const unread = new Set(fields);
  const take = (isOwn: (name: string) => unknown): SentField[] =>
    [...unread].filter((field) => isOwn(field.name) && unread.delete(field));

  for (const name of form.keys()) {
    const guide = form.forKey(name);
    const described = child(encoding, name);
    const stated = isJsonObject(described.value) ? described.value : {};
    const isStyled = statesStyle(stated);
    const isSilent = !isStyled && stated.contentType === undefined;
    const style = styleAt(described, true);
    // Where the document is silent, most clients write what is nested with brackets.
    const mayNest = style.layout === 'deepObject' || (isSilent && !guide.takesScalar);
    const own = take((field) => field === name || (mayNest && !form.names(field) && bracketedKeys(field, name)));

    if (own.length > 0) {
      // A field of Swagger's may be sent empty in place of being left out.
      if (stated.allowEmptyValue === true && !stated.required && own.every(({ value }) => value === '')) continue;
      const isWhole = !isStyled && own.every((field) => field.name === name);
      const readings = isStyled
        ? readSentFields(own, name, style, guide)
        : isWhole && readParts(own, guide, stated.contentType);
      if (readings && readings.length === 0) {
        const problem = { code: 'value', keyword: 'style', example: exampleOf(style, name, guide) } as const;
        faults.push({ name, actual: writeFields(own), problem });
      }
      entries.push([name, bestValue(readings && readings.length > 0 ? readings : [nestFields(own, name)], guide)]);
    } else if ((isStyled || isSilent) && isSpread(style, guide)) {
      const spread = take((field) => !form.names(field) && (guide.names(field) || (isStyled && guide.takesAnyKey)));
      if (spread.length > 0) entries.push([name, bestValue([groupFields(spread)], guide)]);
    }
  }
  for (const [name, held] of groupFields([...unread])) entries.push([name, typedValue(held, form.forKey(name))]);
  return { value: Object.fromEntries(entries), faults };
}

/** Without a style, each field is one value or one item. It is JSON if it or `contentType` says so, or if it is an object. */
function readParts(fields: readonly SentField[], guide: TypeGuide, contentType: unknown): Untyped[] {
  const values = fields.map(({ value }) => value);
  const asSent = values.length === 1 ? values[0] : values;
  const types = typeof contentType === 'string' ? contentType.split(',') : [];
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
