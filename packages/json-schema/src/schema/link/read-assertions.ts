import type { JsonObject } from '../../json/is-json-object';
import { addedFormat, type Formats, isStandardFormat, usualName } from '../rules/formats';
import type { JsonType, Rule } from '../rules/rule';
import { child, invalid, type Location } from './location';
import { toRegExp } from './to-regexp';

const AS_WRITTEN = new Set(
  'multipleOf minLength maxLength minItems maxItems uniqueItems minProperties maxProperties'.split(' '),
);

/** Reads a keyword into a rule, if it is one that needs no subschema. `schema` holds only keywords that are in force. */
export function readAssertion(rule: Rule, name: string, schema: JsonObject, at: Location, formats: Formats): void {
  const { own } = rule;
  const value = schema[name];
  if (name === 'type') own.type = (Array.isArray(value) ? value : [value]) as JsonType[];
  else if (name === 'required') rule.required = value as string[];
  else if (name === 'format' && typeof value === 'string') readFormat(rule, value, schema.type, formats);
  else if (name === 'pattern' && typeof value === 'string') own.pattern = toRegExp(value, child(at, name));
  else if (name === 'const') own.enum = [value];
  else if (name === 'enum' && schema.const === undefined) own.enum = value as unknown[];
  else if (name === 'enum')
    rule.allOf = [{ at: rule.at, own: { enum: value as [] }, allOf: [], asserts: true }, ...rule.allOf];
  else if (name === 'minimum' || name === 'maximum') {
    // Draft 04 and OpenAPI 3.0 have a flag on the bound, where later drafts have a bound of its own.
    const flag = name === 'minimum' ? 'exclusiveMinimum' : 'exclusiveMaximum';
    own[schema[flag] === true ? flag : name] = value as number;
  } else if (name === 'exclusiveMinimum' || name === 'exclusiveMaximum') {
    const bound = name === 'exclusiveMinimum' ? 'minimum' : 'maximum';
    if (typeof value === 'number') own[name] = value;
    else if (schema[bound] === undefined && (value || !at.resource.grammar.takesAnySpelling))
      throw invalid(child(at, name), `expected "${bound}" beside it`);
  } else if (AS_WRITTEN.has(name)) Reflect.set(own, name, value);
}

/** In OpenAPI, a `contentEncoding` counts as the format of that name. */
export function readEncoding(rule: Rule, encoding: unknown, formats: Formats): void {
  if ((encoding === 'base64' || encoding === 'base64url') && !rule.own.addedFormat)
    readFormat(rule, encoding, 'string', formats);
}

function readFormat(rule: Rule, written: string, type: unknown, formats: Formats): void {
  if (usualName(written) === 'password') rule.isSecret = true;
  if (!formats) return;
  const name = formats.has(written) ? written : usualName(written);
  const given = formats.get(name);
  if (given === false) return;
  const added = addedFormat(name, type === 'string' || (Array.isArray(type) && type.includes('string')));
  if (given) rule.own.addedFormat = { ...added, name, text: given };
  else if (added) rule.own.addedFormat = added;
  else if (isStandardFormat(name)) rule.own.format = name;
  else return;
  rule.asserts = true;
}
