// To the drafts, `{ required: ['id'] }` passes any string. Its author meant an object.

import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { inPlace, type JsonType, mayApply, namesType, pooled, type Rule } from '../rules/rule';
import type { Location } from './location';
import { unionsOf } from './read-unions';

/** A test of `if` or `not` asks a question of a value, and demands nothing of it. */
const IN_TEST = /(?<!\/properties)\/(?:if|not)(?:\/|$)/;

const hasEntries = (value: unknown): boolean => typeof value === 'object' && Object.keys(value ?? {}).length > 0;

/** The types whose keys or items a schema describes, if it names no type. */
export function typesDescribed(schema: JsonObject): JsonType[] | undefined {
  if (schema.type !== undefined) return undefined;
  const { properties, required, patternProperties, additionalProperties, items, prefixItems } = schema;
  const types: JsonType[] = [];
  if ([properties, required, patternProperties, additionalProperties].some(hasEntries)) types.push('object');
  if (isJsonObject(items) || hasEntries(items) || hasEntries(prefixItems)) types.push('array');
  return types.length > 0 ? types : undefined;
}

/**
 * Whether a schema demands the types that it describes. Outside OpenAPI, a nested schema often leaves its type open on
 * purpose, so there it takes `required`, or being the root.
 */
export function demandsType({ value, resource, at }: Location): boolean {
  const isDemanding = resource.grammar.openApi !== undefined || hasEntries((value as JsonObject).required);
  return isDemanding && !IN_TEST.test(at);
}

/** The rule for the root of a JSON Schema, which demands the types that it describes. A `$ref` to the root does not. */
export function asRoot(rule: Rule): Rule {
  const describes = pooled(rule).some(namesType) ? [] : describedBy(rule);
  if (describes.length === 0) return rule;
  return { at: rule.at, own: {}, allOf: [rule], describes, demandsType: true, nullable: isNullable(rule) };
}

const isNullable = (rule: Rule): boolean => pooled(rule).some(({ nullable }) => nullable);
const mayNameType = (rule: Rule): boolean => namesType(rule) || inPlace(rule).some(mayNameType);

/** The types that a rule describes, itself or in a union. A union with a member such as `{}` describes none. */
function describedBy(rule: Rule): JsonType[] {
  const isOpen = (member: Rule): boolean => !mayApply([member]).some((layer) => layer.describes || namesType(layer));
  const types = pooled(rule).flatMap(({ describes = [], unions = [] }) => [
    ...describes,
    ...unions.flatMap(({ members }) => (members.some(isOpen) ? [] : members.flatMap(describedBy))),
  ]);
  return [...new Set(types)];
}

/**
 * Gives a real `type` to the members of a union that only imply one, where they would take another member's values:
 * in a `oneOf` that would make two members match, and beside `{}` it would refuse a value that `{}` allows.
 */
export function typeMembers(owner: Rule): void {
  if (pooled(owner).some(namesType)) return;
  for (const union of unionsOf(owner)) {
    const isTyped = union.plain.map(mayNameType);
    if (!isTyped.includes(false)) continue;
    const implied = union.plain.map((member, index) => (isTyped[index] ? [] : describedBy(member)));
    if (!implied.some(({ length }, index) => length === 0 && (union.exactlyOne || !isTyped[index]))) continue;
    union.members = union.plain = union.plain.map((member, index) => {
      if (implied[index].length === 0) return member;
      const { at, name } = member;
      return { at, name, own: { type: implied[index] }, allOf: [member], asserts: true, nullable: isNullable(member) };
    });
  }
}
