import { isSecretName } from '@ratify/core/engine';
import { type Exchange, headerOf } from '@ratify/core/responses';
import { markedTexts } from '../../schema/check/marked-texts';
import { child } from '../../schema/link/location';
import { requestContent } from '../document/content';
import type { Schemas } from '../document/schemas';
import { queryFields } from '../parameters/fields';
import { pathValues } from '../routing/path-values';
import type { Route } from '../routing/router';

/** The texts of a request that its operation marks as secrets. A response may echo them, though the request goes unchecked. */
export function requestSecrets(schemas: Schemas, exchange: Exchange, { found, url }: Route): string[] {
  if (!found) return [];
  const { api } = schemas;
  const { operation } = found;
  const { request } = exchange;
  const inParameters = operation.item.parameters(operation.method).parameters.flatMap(({ object, place, name }) => {
    const schema = child(object.location, 'schema');
    const { format, writeOnly } = api.keywordsAt(schema.value === undefined ? object.location : schema);
    if (format !== 'password' && writeOnly !== true && !isSecretName(name)) return [];
    if (place === 'path') return pathValues(found, url).get(name) ?? [];
    if (place === 'header') return headerOf(request?.headers ?? {}, name) ?? [];
    if (place === 'formData') return Object(request?.body?.value)[name] ?? [];
    return queryFields(exchange.target().query).flatMap((field) => (field.name === name ? field.value : []));
  });
  const inBody = requestContent(api, operation).content.flatMap(({ schema }) =>
    markedTexts(schemas.ruleAt(schema), request?.body?.value),
  );
  return [...inParameters, ...inBody].filter((text) => typeof text === 'string');
}
