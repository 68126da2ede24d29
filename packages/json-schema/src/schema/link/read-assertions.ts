import type { JsonObject } from '../../json/is-json-object';
import { addedFormat, type Formats, isStandardFormat, usualName } from '../rules/formats';
import type { Assertions, JsonType, Rule } from '../rules/rule';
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
  if (typeof format === 'string' && usualName(format) === 'password') rule.isSecret = true;
  if (required !== undefined) rule.required = required as string[];
  if (formats && typeof format === 'string') readFormat(rule, format, formats);
  const encoding = location.resource.grammar.openApi && (location.value as JsonObject).contentEncoding;
  if (formats && !own.addedFormat && (encoding === 'base64' || encoding === 'base64url'))
    readFormat(rule, encoding, formats);
  if (schema.const !== undefined) {
    if (own.enum) rule.allOf = [{ at: rule.at, own: { enum: own.enum }, allOf: [], asserts: true }];
    own.enum = [schema.const];
  }
  readPast(() => readExclusive(own, schema.exclusiveMinimum, 'exclusiveMinimum', 'minimum', location));
  readPast(() => readExclusive(own, schema.exclusiveMaximum, 'exclusiveMaximum', 'maximum', location));
}

function readFormat(rule: Rule, written: string, formats: Exclude<Formats, false>): void {
  const name = formats.has(written) ? written : usualName(written);
  const given = formats.get(name);
  if (given === false) return;
  const added = addedFormat(name, rule.own.type?.includes('string') === true);
  if (given) rule.own.addedFormat = { ...added, name, text: given };
  else if (added) rule.own.addedFormat = added;
  else if (isStandardFormat(name)) rule.own.format = name;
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
