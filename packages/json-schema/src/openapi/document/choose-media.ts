import { SchemaError } from '@ratify/core';
import { deepEqual, quote, show } from '@ratify/core/engine';
import { type BodyKind, bodyKindOf, type MediaType, parseMediaType } from '@ratify/core/responses';
import type { DocumentedContent, Media } from './content';

/** Parameters that say how a body is written, and not what it is. */
const INCIDENTAL = ['charset', 'boundary', 'q'];

/** The most exact of the documented types that cover the one that was sent. */
export function mediaFor(content: DocumentedContent, sent: MediaType): Media | undefined {
  const scores = content.map(({ type }) => exactness(parseMediaType(type), sent));
  return content[scores.indexOf(Math.max(1, ...scores))];
}

/** Whether a documented type, which may be a range such as `image/*`, covers the one that was sent. */
export function covers(documented: string, sent: MediaType): boolean {
  return exactness(parseMediaType(documented), sent) > 0;
}

/** 0 if the documented type does not cover the other. Parameters that only the sender names make no difference. */
function exactness({ essence, parameters }: MediaType, sent: MediaType): number {
  const [type, subtype] = sent.essence.split('/');
  const ranges = ['*/*', `${type}/*`, `${type}/*+${subtype?.split('+').at(-1)}`, sent.essence];
  let score = (ranges.lastIndexOf(essence) + 1) * 1000;
  for (const [name, value] of score > 0 ? parameters : []) {
    const agrees = sent.parameters.get(name)?.toLowerCase() === value.toLowerCase();
    if (INCIDENTAL.includes(name)) score += agrees ? 1 : -1;
    else if (agrees) score += 10;
    else return 0;
  }
  return score;
}

/** What a message calls the type that was sent. A boundary differs from run to run. */
export function mediaName({ essence, parameters }: MediaType): string {
  const telling = [...parameters].filter(([name]) => !INCIDENTAL.includes(name));
  return [essence, ...telling.map((pair) => pair.join('='))].join('; ');
}

/**
 * The media types that a body may have when nobody names one: `application/json`, or else the other JSON types, or else
 * the wildcards that cover JSON, or else all. Of several with the same schema, only one is given.
 */
export function likelyMedia(content: DocumentedContent): DocumentedContent {
  const plain = content.filter(({ type }) => parseMediaType(type).essence === 'application/json');
  const json = content.filter(({ type }) => kindOf(type) === 'json');
  const wildcards = content.filter(({ type }) => mayBeJson(type));
  const group = [plain, json, wildcards].find(({ length }) => length > 0) ?? content;
  const described = group.filter(({ schema, itemSchema }) => (schema.value ?? itemSchema.value) !== undefined);
  const all = described.length > 0 ? described : group.slice(0, 1);
  return all.filter((media, index) => !all.slice(0, index).some((earlier) => isAlike(earlier, media)));
}

/** Whether a body of this type is taken to be JSON when nothing more is known of it. */
export function mayBeJson(type: string): boolean {
  return kindOf(type) === 'json' || /^(?:application|\*)\/\*$/.test(parseMediaType(type).essence);
}

export function kindOf(type: string): BodyKind {
  return bodyKindOf(parseMediaType(type).essence);
}

export function isXml(type: string): boolean {
  return /[/+]xml$/.test(parseMediaType(type).essence);
}

export function isYaml(type: string): boolean {
  return /[/+](?:x-)?yaml$/.test(parseMediaType(type).essence);
}

function isAlike(one: Media, other: Media): boolean {
  return (['schema', 'itemSchema'] as const).every((part) => {
    const [a, b] = [one[part], other[part]];
    return a.value === b.value || (a.resource === b.resource && deepEqual(a.value, b.value));
  });
}

/** For `response()` and `request()`. `subject` is the body, as an error calls it. */
export function demandMedia(
  content: DocumentedContent,
  mediaType: string | undefined,
  subject: string,
): DocumentedContent {
  const types = content.map(({ type }) => show(type)).join(', ');
  if (mediaType === undefined) {
    const likely = likelyMedia(content);
    if (likely.length < 2 || mayBeJson(likely[0].type)) return likely;
    throw new SchemaError(`${subject} is not documented as JSON, only as ${types}. Choose one with { mediaType }`);
  }
  const media = content.find(({ type }) => type === mediaType) ?? mediaFor(content, parseMediaType(mediaType));
  if (media) return [media];
  throw new SchemaError(
    `${subject} is not documented as ${quote(mediaType)}, ${types ? `only as ${types}` : 'as it has no body'}`,
  );
}
