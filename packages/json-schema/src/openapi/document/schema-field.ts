// Where the schema of a media type, a parameter or a header stands, and the slips that would leave it unread.

import { deepEqual, quote } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { isChecking } from '../../schema/link/keywords';
import { child, invalid, type Location } from '../../schema/link/location';
import type { ApiObject } from './api-object';
import { CONTENT } from './object-kinds';

/** The fields of a Swagger parameter or header that are not keywords of its schema. */
const NOT_KEYWORDS = ['name', 'in', 'required', 'collectionFormat', 'allowEmptyValue'];

export const isSchema = (value: unknown): boolean => isJsonObject(value) || value === false;

/** The `schema` of an object, which may have none. Throws if a keyword of it stands outside it. */
export function schemaField(holder: ApiObject): Location {
  const schema = holder.field('schema', isSchema);
  const around = holder.outer?.kind === CONTENT ? [holder, holder.outer] : [holder];
  for (const [object, key] of around.flatMap((one) => looseKeywords(one).map((word) => [one, word] as const))) {
    const advice = 'Put the schema, or its $ref, under "schema"';
    if (schema.value === undefined) throw invalid(holder.written, `${quote(key)} is a keyword of a schema. ${advice}`);
    const loose = child(object.location, key);
    if (isRepeated(key, loose.value, holder.api.keywordsAt(schema))) continue;
    throw invalid(loose, `${quote(key)} is not read here. Move it into the schema at ${quote(schema.at)}`);
  }
  return schema;
}

/** The schema of a parameter or a header that has no `content`. Swagger's way to write it is read in any version. */
export function parameterSchema(parameter: ApiObject): Location {
  if (parameter.field('schema', isSchema).value !== undefined) return schemaField(parameter);
  if (looseKeywords(parameter).length === 0) return child(parameter.location, 'schema');
  return { ...parameter.location, value: inlineSchema(parameter.fields) };
}

/** Swagger writes the keywords of a parameter's or a header's schema among its other fields. */
export function inlineSchema(fields: JsonObject, depth = 0): JsonObject {
  const schema = Object.fromEntries(Object.entries(fields).filter(([key]) => !NOT_KEYWORDS.includes(key)));
  // Unlike a schema, such a parameter cannot be a tuple.
  if (Array.isArray(schema.items) && schema.items.length === 1) [schema.items] = schema.items;
  if (isJsonObject(schema.items) && depth < 8) schema.items = inlineSchema(schema.items, depth + 1);
  return schema.type === 'file' ? { type: 'string', format: 'binary' } : schema;
}

/** The keys of an object that would check something if it were a schema. */
export function looseKeywords({ fields, kind, location }: ApiObject): string[] {
  return Object.keys(fields).filter((key) => {
    const value = fields[key] ?? undefined;
    if (value === undefined || kind.keys.includes(key) || (key === 'required' && !Array.isArray(value))) return false;
    if (key === 'type' && isJsonObject(value) && kind === CONTENT) return false;
    return key !== '$ref' && isChecking(key, location.resource.grammar);
  });
}

/** Documents that were converted from Swagger often say beside a schema what it says itself. */
function isRepeated(key: string, value: unknown, schema: JsonObject): boolean {
  if (key === 'type') return ['type', 'enum', 'allOf', 'anyOf', 'oneOf'].some((name) => schema[name] !== undefined);
  return deepEqual(value, schema[key]);
}
