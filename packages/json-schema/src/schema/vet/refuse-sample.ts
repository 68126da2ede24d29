import { isSecretName, show } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { isAnnotation } from '../link/keywords';
import { child, invalid, type Location, subschemas } from '../link/location';
import { checksSomething, pooled, type Rule } from '../rules/rule';

/** Words that only describe a schema, and are as likely to be fields of some data. */
const EVERYDAY_WORDS = new Set(['id', 'title', 'description', 'default', 'examples', 'deprecated']);

/** Throws for a schema that accepts everything because it is no schema at all. */
export function refuseSample(location: Location, rule: Rule): void {
  const { value } = location;
  const { keywords, openApi } = location.resource.grammar;
  if (!isJsonObject(value) || '$ref' in value) return;
  const isPage = isPageOfData(location, rule);
  if (!isPage && pooled(rule).some((layer) => layer.asserts)) return;
  if (!('allOf' in value || 'format' in value)) refuseBareDefinitions(location);
  const keys = Object.keys(value);
  const isUnknown = (key: string): boolean => !keywords.has(key) && !isAnnotation(key, openApi !== undefined);
  const isOnlyWords = !openApi && keys.length > 0 && keys.every((key) => EVERYDAY_WORDS.has(key));
  if (!keys.some(isUnknown) && !isOnlyWords && !isPage) return;
  throw invalid(
    location,
    `${holdsSecret(value) ? `an object with the keys ${show(keys)}` : show(value)} has no keyword that checks anything, so it would accept every value. ${advice(value, openApi !== undefined)}`,
  );
}

/** A real body may have been passed by mistake. A message shows only its first few levels. */
function holdsSecret(value: unknown, levels = 4): boolean {
  const entries = levels > 0 && typeof value === 'object' ? Object.entries(value ?? {}) : [];
  return entries.some(([key, held]) => isSecretName(key) || holdsSecret(held, levels - 1));
}

/** `{ items: [{ sku: 'A1' }], total: 1 }` would pass for a tuple in an older draft's spelling. */
function isPageOfData({ value, resource }: Location, { prefixItems, items, own }: Rule): boolean {
  if (resource.grammar.dialect !== 'draft-2020-12' || !Array.isArray((value as JsonObject).items)) return false;
  return !own.type && !items && !prefixItems?.some(checksSomething);
}

function refuseBareDefinitions(location: Location): void {
  for (const keyword of ['$defs', 'definitions']) {
    const [first] = subschemas(child({ ...location, at: '#' }, keyword), 'map');
    if (first === undefined) continue;
    const reference = encodeURI(first.at);
    throw invalid(
      location,
      `it only defines other schemas, so it would accept every value. Choose one, as in { ...document, $ref: ${show(reference)} }.`,
    );
  }
}

function advice(document: object, isInApi: boolean): string {
  if (isInApi) return 'The fields of an object belong under "properties".';
  if ('openapi' in document || 'swagger' in document) return 'For an OpenAPI document, use openApi().';
  return 'If it is sample data, use like() or inferSchema(). If it is a Ratify literal, use it as it is.';
}
