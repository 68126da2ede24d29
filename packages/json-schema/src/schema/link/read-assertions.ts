import type { JsonObject } from '../../json/is-json-object';
import { type Formats, isCheckedFormat, OPENAPI_FORMATS, STRICT_FORMATS } from '../rules/formats';
import type { AddedFormat, Assertions, JsonType, Rule } from '../rules/rule';
import type { ReadPast } from './kept-mistakes';
import { child, invalid, type Location } from './location';
import { toRegExp } from './to-regexp';

const AS_WRITTEN = new Set(
  'enum minimum maximum multipleOf minLength maxLength minItems maxItems uniqueItems minProperties maxProperties'.split(
    ' ',
  ),
);

/** Fills in the part of a rule that needs no subschema. `schema` holds only keywords that are in force. */
export function readAssertions(
  rule: Rule,
  schema: JsonObject,
  location: Location,
  formats: Formats,
  readPast: ReadPast,
): void {
  const { own } = rule;
  for (const name in schema) if (AS_WRITTEN.has(name)) (own as Record<string, unknown>)[name] = schema[name];
  const { type, pattern, format, required } = schema;
  if (type !== undefined) own.type = (Array.isArray(type) ? type : [type]) as JsonType[];
  if (typeof pattern === 'string')
    readPast(() => Object.assign(own, { pattern: toRegExp(pattern, child(location, 'pattern')) }));
  if (format === 'password') rule.isPassword = true;
  if (required !== undefined) rule.required = required as string[];
  if (formats && typeof format === 'string') readFormat(rule, format, formats.get(format), location);
  if (schema.const !== undefined) {
    if (own.enum) rule.allOf = [{ at: rule.at, own: { enum: own.enum }, allOf: [], asserts: true }];
    own.enum = [schema.const];
  }
  readPast(() => readExclusive(own, schema.exclusiveMinimum, 'exclusiveMinimum', 'minimum', location));
  readPast(() => readExclusive(own, schema.exclusiveMaximum, 'exclusiveMaximum', 'maximum', location));
}

function readFormat(
  rule: Rule,
  name: string,
  given: AddedFormat['text'] | false,
  { resource: { grammar } }: Location,
): void {
  if (given === false) return;
  const others = grammar.strict ? STRICT_FORMATS : grammar.openApi ? OPENAPI_FORMATS : [];
  const other = others.find((format) => format.name === name);
  if (given) rule.own.addedFormat = { ...other, name, text: given };
  else if (other) rule.own.addedFormat = other;
  else if (isCheckedFormat(name)) rule.own.format = name;
  else return;
  rule.asserts = true;
}

/** Draft 04 and OpenAPI 3.0 have a flag on the bound, where later drafts have a bound of its own. */
function readExclusive(
  own: Assertions,
  value: unknown,
  name: 'exclusiveMinimum' | 'exclusiveMaximum',
  bound: 'minimum' | 'maximum',
  location: Location,
): void {
  if (typeof value === 'number') own[name] = value;
  if (typeof value !== 'boolean' || (!value && location.resource.grammar.takesAnySpelling)) return;
  if (own[bound] === undefined) throw invalid(child(location, name), `expected "${bound}" beside it`);
  if (!value) return;
  own[name] = own[bound];
  delete own[bound];
}
