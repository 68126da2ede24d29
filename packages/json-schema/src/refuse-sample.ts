import { show } from '@ratify/core/adapter';
import { isObject } from './is-object';
import { invalid, type Location } from './link/location';
import { pooled, type Rule } from './rule';

/** Words that only describe a schema, and are as likely to be fields of some data. */
const EVERYDAY_WORDS = new Set(['id', 'title', 'description', 'default', 'examples', 'deprecated']);
const OPENAPI_WORDS = new Set(['example', 'nullable', 'discriminator', 'xml', 'externalDocs']);

/** Throws for a schema that accepts everything because it is no schema at all. */
export function refuseSample(location: Location, rule: Rule): void {
  const { value } = location;
  const { keywords, openApi } = location.resource.grammar;
  if (!isObject(value) || '$ref' in value || pooled(rule).some((part) => part.asserts)) return;
  const keys = Object.keys(value);
  const isUnknown = (key: string): boolean =>
    !keywords.has(key) && !key.startsWith('x-') && !(openApi && OPENAPI_WORDS.has(key));
  const isOnlyWords = !openApi && keys.length > 0 && keys.every((key) => EVERYDAY_WORDS.has(key));
  if (!keys.some(isUnknown) && !isOnlyWords) return;
  throw invalid(
    location,
    `${show(value)} has no keyword that checks anything, so it would accept every value. ${advice(value, openApi !== undefined)}`,
  );
}

function advice(document: object, isInApi: boolean): string {
  if (isInApi) return 'The fields of an object belong under "properties".';
  if ('openapi' in document || 'swagger' in document) return 'For an OpenAPI document, use openApi().';
  return 'If it is sample data, use like() or inferSchema(). If it is a Ratify literal, use it as it is.';
}
