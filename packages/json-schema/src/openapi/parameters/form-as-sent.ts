import { asBytes, bytesAsText } from '@ratify/core/responses';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { digitsAsSent } from './digits-as-sent';
import { groupFields, MOST_BRACKETS, type SentField } from './fields';
import { FILE, isFile, Typed } from './typed-value';

/**
 * What a form lost as it was read, in the shape of its value: the file for text that is a file's contents, and the digits
 * for a long integer. `undefined` if it lost nothing.
 */
export function formAsSent(form: JsonObject, fields: readonly SentField[]): unknown {
  const lossy = fields.filter(({ value, sent }) => isFile(value) || sent !== undefined);
  const digits = digitsAsSent(form, groupFields(fields)) as object | undefined;
  if (lossy.length === 0) return digits;

  // A field may lie at any depth of the value, but always under its own name, less any brackets.
  const visit = (value: unknown, keys: readonly string[]): unknown => {
    if (value === FILE) return undefined;
    const source = lossy.find(
      (field) => keys.some((key) => field.name === key || field.name.startsWith(`${key}[`)) && gave(field, value),
    );
    if (source) return source.sent ?? source.value;
    // Brackets nest no deeper than this, and a part of JSON holds no file.
    if (keys.length > MOST_BRACKETS + 1 || !(Array.isArray(value) || isJsonObject(value))) return undefined;
    const parts = Object.entries(value).map(([key, part]) => [key, visit(part, [...keys, key])]);
    return parts.some(([, sent]) => sent !== undefined) ? Object.fromEntries(parts) : undefined;
  };
  const others = visit(form, []) as object | undefined;
  return digits ? { ...digits, ...others } : others;
}

function gave({ value: held }: SentField, value: unknown): boolean {
  if (held instanceof Typed) return held.value === value;
  if (typeof value !== 'string') return false;
  const bytes = asBytes(held);
  // Of a Blob, only the length is known.
  return bytes ? bytesAsText(bytes) === value : value.length === (held as Blob).size;
}
