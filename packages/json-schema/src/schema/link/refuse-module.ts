import { SchemaError } from '@ratify/core';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { TYPE_NAMES } from '../rules/rule';

const TELLING_KEYWORDS = '$schema $id $ref $defs definitions properties allOf anyOf oneOf enum openapi swagger'.split(
  ' ',
);

/**
 * Throws for what `import * as` or `await import()` gives for a JSON file. To JSON Schema that is a schema with a
 * `default` and nothing to check. `subject` begins the error.
 */
export function refuseModule(value: JsonObject, subject: string): void {
  const held = value.default;
  if (!isJsonObject(held)) return;
  // A bundler also exports the keys that can be names, and may leave out `enum` or `if`.
  const isModule = isNamespace(value)
    ? Object.keys(held).some((key) => !(key in value))
    : Object.keys(value).length === 1 && looksLikeSchema(held);
  if (!isModule) return;
  throw new SchemaError(
    `${subject}: it is a module, with the schema under "default", so its keywords would be ignored. ` +
      "Use its default export, as in import schema from './schema.json'",
  );
}

export function isNamespace(value: JsonObject): boolean {
  return value.__esModule === true || Object.prototype.toString.call(value) === '[object Module]';
}

function looksLikeSchema(value: JsonObject): boolean {
  return [value.type].flat().every((type) => TYPE_NAMES.has(type)) || TELLING_KEYWORDS.some((key) => key in value);
}
