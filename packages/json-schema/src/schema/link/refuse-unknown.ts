import { nearest, quote } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { type Formats, knownFormats } from '../rules/formats';
import { IN_SOME_DRAFT, isAnnotation, OPENAPI_WORDS } from './keywords';
import { child, invalid, type Location } from './location';

/** Zod writes these beside a `pattern`, which does the checking. */
const SPELLED_OUT =
  /^(?:base64(?:url)?|cidrv[46]|cuid2?|e164|emoji|ends_with|hex|includes|ksuid|(?:lower|upper)case|mac|nanoid|starts_with|ulid|xid|(?:md5|sha\d+)_\w+)$/;

/** What editors read from the schemas of configuration files. */
const EDITOR_HINTS =
  /^(?:markdownDescription|(?:markdownE|e)numDescriptions|(?:markdownD|d)eprecationMessage|defaultSnippets|doNotSuggest|allow(?:Comments|TrailingCommas))$/;

/** For `strict`: throws for a keyword or a format of one schema that would be ignored. */
export function refuseUnknown(location: Location, formats: Formats): void {
  const schema = location.value as JsonObject;
  for (const [key, value] of Object.entries(schema)) {
    if (value === undefined || isKnown(key, schema)) continue;
    const [near] = nearest(key, [...IN_SOME_DRAFT, ...OPENAPI_WORDS], 1);
    const guess = near === key ? '' : ` (the nearest is ${quote(near)})`;
    const advice = isJsonObject(value)
      ? 'The fields of an object belong under "properties"'
      : 'A keyword of your own must start with "x-"';
    throw invalid(location, `unknown keyword ${quote(key)}${guess}. ${advice}`);
  }

  refuseListOfOne(location, schema);
  const { format } = schema;
  if (!formats || typeof format !== 'string') return;
  const known = [...knownFormats(), ...formats.keys()];
  if (known.includes(format) || (SPELLED_OUT.test(format) && (schema.pattern ?? schema.allOf))) return;
  throw invalid(
    child(location, 'format'),
    `unknown format ${quote(format)} (the nearest is ${quote(nearest(format, known, 1)[0])}). ` +
      'Give it a test in the "formats" option, or false to leave it unchecked',
  );
}

/** `items: [User]` reads as a list of users, but is a tuple that says nothing of any item after the first. */
function refuseListOfOne(location: Location, { items, additionalItems, maxItems }: JsonObject): void {
  const { openApi, dialect } = location.resource.grammar;
  if (!openApi || dialect !== 'draft-2020-12' || !Array.isArray(items) || items.length !== 1) return;
  if (additionalItems !== undefined || maxItems === 1) return;
  throw invalid(
    child(location, 'items'),
    'a list of one schema checks only the first item. Write the schema without the list, or for a tuple add "maxItems: 1"',
  );
}

function isKnown(key: string, schema: JsonObject): boolean {
  // OpenAPI allows a `summary` beside any reference.
  if (key === 'id' || (key === 'summary' && schema.$ref !== undefined)) return typeof schema[key] === 'string';
  return IN_SOME_DRAFT.has(key) || isAnnotation(key, true) || EDITOR_HINTS.test(key);
}
