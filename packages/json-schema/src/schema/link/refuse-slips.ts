// What the drafts would ignore in a schema, though its author meant it to check something.

import { cached, nearest, quote } from '@ratify/core/engine';
import { pairLookalikes } from '@ratify/core/responses';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { type Formats, KNOWN_FORMATS, usualName } from '../rules/formats';
import { memoize } from '../rules/memoize';
import { TYPE_NAMES } from '../rules/rule';
import type { Grammar } from './grammar';
import { IN_SOME_DRAFT, isAnnotation, isChecking, OPENAPI_WORDS } from './keywords';
import { child, invalid, isReferredTo, type Location, type Resource } from './location';

/** What editors read from the schemas of configuration files. */
const EDITOR_HINTS =
  /^(?:markdownDescription|(?:markdownE|e)numDescriptions|(?:markdownD|d)eprecationMessage|defaultSnippets|doNotSuggest|allow(?:Comments|TrailingCommas))$/;

/** Words in their own right, though they are one letter from `then`, `$ref` or `type`. */
const OTHER_WORDS = /^(?:when|href|@type)$/;

/** Throws for a key that is no keyword, if it looks like one that checks, or holds a schema. Under `strict`, for any. */
export function refuseUnknownKey(location: Location, key: string): void {
  const schema = location.value as JsonObject;
  const { strict, asMeant } = location.resource.grammar;
  if (!(strict || asMeant) || isHarmless(key, schema)) return;
  const meant = keywordMeant(location, key);
  if (!strict && meant === undefined && (!isSchema(schema[key]) || isReferredTo(child(location, key)))) return;
  const [near] = nearest(key, [...IN_SOME_DRAFT, ...OPENAPI_WORDS], 1);
  const guess = near === key ? '' : ` (the nearest is ${quote(near)})`;
  const advice = isJsonObject(schema[key])
    ? 'The fields of an object belong under "properties"'
    : 'A keyword of your own must start with "x-"';
  const problem = meant && !strict ? `. Write ${quote(meant)}` : `${strict ? guess : ''}. ${advice}`;
  throw invalid(location, `unknown keyword ${quote(key)}${problem}`);
}

function isHarmless(key: string, schema: JsonObject): boolean {
  // OpenAPI allows a `summary` beside any reference.
  if (key === 'id' || (key === 'summary' && schema.$ref !== undefined)) return typeof schema[key] === 'string';
  return IN_SOME_DRAFT.has(key) || isAnnotation(key, true) || EDITOR_HINTS.test(key);
}

/** A document repeats a vendor's keyword in many schemas. */
const lookalikesIn = memoize((_: Resource) => new Map<string, string | undefined>());

/** The checking keyword that a key is a misspelling of. The schema must lack it, and the key's value must suit it. */
function keywordMeant({ value, resource }: Location, key: string): string | undefined {
  const schema = value as JsonObject;
  const meant = cached(lookalikesIn(resource), key, () => lookalike(key, resource.grammar));
  if (meant === undefined || schema[meant] !== undefined) return undefined;
  return resource.grammar.keywords.get(meant)?.holds === 'data' || typeof schema[key] !== 'string' ? meant : undefined;
}

function lookalike(key: string, grammar: Grammar): string | undefined {
  const names = [...grammar.keywords.keys()]
    .filter((name) => isChecking(name, grammar) || (grammar.openApi && /^(?:read|write)Only$/.test(name)))
    // A vendor's keyword is often a known one after a prefix, as `tsAdditionalProperties` is.
    .filter((name) => !key.slice(2).toLowerCase().endsWith(name.toLowerCase()));
  // With no space after its colon, YAML reads `{ type:integer }` as one key.
  const word = key.replace(/:.*/s, '');
  return OTHER_WORDS.test(key) ? undefined : (pairLookalikes([word], names).get(word) as string | undefined);
}

function isSchema(value: unknown): boolean {
  return isJsonObject(value) && (TYPE_NAMES.has([value.type].flat()[0]) || typeof value.$ref === 'string');
}

/** Throws for a keyword that stands one level too high or too low, and so checks something else than was meant. */
export function refuseMisplaced(location: Location): void {
  const { type, properties, items, additionalItems, maxItems } = location.value as JsonObject;
  if ((properties as JsonObject | undefined)?.additionalProperties === false) {
    const misplaced = child(child(location, 'properties'), 'additionalProperties');
    throw invalid(misplaced, 'here it forbids only a key of that name. Move it beside "properties"');
  }
  if (type === 'array' && Object.keys(properties ?? {}).length > 0) {
    throw invalid(child(location, 'properties'), 'an array has no properties. Those of its items belong under "items"');
  }
  const { openApi, dialect } = location.resource.grammar;
  if (!openApi || dialect !== 'draft-2020-12' || !Array.isArray(items) || items.length !== 1) return;
  if (additionalItems !== undefined || maxItems === 1) return;
  throw invalid(
    child(location, 'items'),
    'a list of one schema checks only the first item. Write the schema without the list, or for a tuple add "maxItems: 1"',
  );
}

/** For `strict`. Beside a `pattern`, or several in an `allOf` as Zod writes them, a format only names what that checks. */
export function refuseUnknownFormat(location: Location, formats: Formats): void {
  const { format, allOf } = location.value as JsonObject;
  if (!formats || typeof format !== 'string' || formats.has(format) || KNOWN_FORMATS.includes(usualName(format)))
    return;
  if ([location.value, allOf].flat().some((schema) => isJsonObject(schema) && schema.pattern !== undefined)) return;
  const [near] = nearest(format, [...KNOWN_FORMATS, ...formats.keys()], 1);
  throw invalid(
    child(location, 'format'),
    `unknown format ${quote(format)} (the nearest is ${quote(near)}). ` +
      'Give it a test in the "formats" option, or false to leave it unchecked',
  );
}
