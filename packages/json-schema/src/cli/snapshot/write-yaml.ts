import { quote } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';

/** A longer list has a line for each item, so that a review shows which one changed. */
const LONGEST_LIST = 60;

/** What YAML 1.1 or 1.2 would not read as text. */
const NOT_TEXT = /^(?:true|false|null|y|n|yes|no|on|off)$/i;

/** The lines of an object in block style. Lists and the schemas of plain fields are laid out as Prettier would. */
export function yamlLines(object: JsonObject): string[] {
  return Object.entries(object).flatMap(([key, value]) => {
    const name = /^\/[\w/.{}+-]*$/.test(key) ? key : inline(key);
    if (fitsOneLine(value)) return `${name}: ${inline(value)}`;
    const lines = Array.isArray(value) ? value.map((item) => `- ${inline(item)}`) : yamlLines(value as JsonObject);
    return [`${name}:`, ...lines.map((line) => `  ${line}`)];
  });
}

export function fitsOneLine(value: unknown): boolean {
  if (Array.isArray(value)) return !value.some(isJsonObject) && inline(value).length <= LONGEST_LIST;
  if (!isJsonObject(value)) return true;
  const isSchema = typeof value.type === 'string' || Array.isArray(value.type);
  return Object.values(value).every((inner) => isSchema && fitsOneLine(inner));
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (isJsonObject(value)) {
    const entries = Object.entries(value).map(([key, inner]) => `${inline(key)}: ${inline(inner)}`);
    return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
  }
  if (typeof value !== 'string') return String(value);
  if (/^[A-Za-z_$](?: ?[\w$./+-])*$/.test(value) && !NOT_TEXT.test(value)) return value;
  return quote(value).replaceAll('\ufffe', '\\ufffe').replaceAll('\uffff', '\\uffff');
}
