// What a document asks of a caller: https://spec.openapis.org/oas/v3.2.0#security-scheme-object

import { nearest, quote, show } from '@ratify/core/engine';
import type { Credential } from '@ratify/core/responses';
import { isJsonObject } from '../../json/is-json-object';
import { follow } from '../../schema/link/follow';
import { child, invalid, type Location } from '../../schema/link/location';
import type { ApiDocument } from './api-document';
import { documentObject } from './api-object';
import type { Operation } from './path-item';

interface Scheme {
  readonly credential: Credential;
  readonly isOAuth: boolean;
}

/** Schemes that a request must meet all of. */
export type Requirement = readonly Scheme[];

const TYPES = ['apiKey', 'http', 'basic', 'oauth2', 'openIdConnect', 'mutualTLS'] as const;

export function securitySchemes(api: ApiDocument): Location {
  if (api.version === '2.0') return child(api.root, 'securityDefinitions');
  return child(child(api.root, 'components'), 'securitySchemes');
}

/** A request must meet one of these, if there are any. Those of the operation replace the document's. */
export function requirementsOf({ object }: Operation): Requirement[] {
  const { api } = object;
  const own = object.list('security');
  const listed = (object.fields.security ?? undefined) === undefined ? documentObject(api).list('security') : own;
  return listed.map((requirement) => {
    if (!isJsonObject(requirement.value)) {
      throw invalid(requirement, `expected the names of schemes, as in { bearer: [] }, got ${show(requirement.value)}`);
    }
    return Object.keys(requirement.value).flatMap((name) => readScheme(schemeNamed(api, name, requirement)));
  });
}

/** From OpenAPI 3.2 on, a reference may stand in place of the name. */
function schemeNamed(api: ApiDocument, name: string, requirement: Location): Location {
  const written = securitySchemes(api);
  const schemes = isJsonObject(written.value) ? api.objectAt(written) : { ...written, value: {} };
  if (Object.hasOwn(schemes.value, name)) return api.objectAt(child(schemes, name));
  if (/[#/]/.test(name)) return api.objectAt(follow(api.registry, name, requirement));
  const [near] = nearest(name, Object.keys(schemes.value), 1);
  const guess = near === undefined ? '' : ` (the nearest is ${quote(near)})`;
  throw invalid(child(requirement, name), `${quote(schemes.at)} has no ${quote(name)}${guess}`);
}

/** No client shows its certificate, so mutual TLS asks for nothing. */
function readScheme(scheme: Location): Scheme[] {
  const type = oneOf(child(scheme, 'type'), TYPES);
  if (type === 'mutualTLS') return [];
  if (type === 'apiKey') {
    const place = oneOf(child(scheme, 'in'), ['header', 'query', 'cookie'] as const);
    return [{ credential: { in: place, name: textAt(child(scheme, 'name')) }, isOAuth: false }];
  }
  const isOAuth = type === 'oauth2' || type === 'openIdConnect';
  const word = isOAuth ? 'bearer' : type === 'basic' ? type : textAt(child(scheme, 'scheme'));
  return [{ credential: { in: 'authorization', name: word[0].toUpperCase() + word.slice(1) }, isOAuth }];
}

function oneOf<Word extends string>(field: Location, words: readonly Word[]): Word {
  const { value } = field;
  const word = typeof value === 'string' && words.find((one) => one.toLowerCase() === value.toLowerCase());
  if (word) return word;
  throw invalid(field, `expected one of ${words.join(', ')}, got ${show(value)}`);
}

function textAt(field: Location): string {
  if (typeof field.value === 'string' && field.value !== '') return field.value;
  throw invalid(field, `expected a name, got ${show(field.value)}`);
}
