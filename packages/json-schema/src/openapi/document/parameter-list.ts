import type { SchemaError } from '@ratify/core';
import { quote, show } from '@ratify/core/engine';
import { pairLookalikes } from '@ratify/core/responses';
import { unlessMistaken } from '../../json/unless-mistaken';
import { child, invalid } from '../../schema/link/location';
import type { ApiObject } from './api-object';
import { PARAMETER } from './object-kinds';

const PLACES = ['path', 'query', 'querystring', 'header', 'cookie'];
const SWAGGER_PLACES = ['path', 'query', 'header', 'cookie', 'body', 'formData'];

export interface ListedParameter {
  readonly object: ApiObject;
  /** Its `in`, as the specification spells that. */
  readonly place: string;
  readonly name: string;
}

interface Mistake {
  readonly error: SchemaError;
  /** The entry may have been meant to describe the body. */
  readonly mayBeBody: boolean;
}

export interface ParameterList {
  readonly parameters: readonly ListedParameter[];
  /** One for each entry whose name or place cannot be told. They are kept apart, so that the others can be read. */
  readonly mistakes: readonly Mistake[];
}

/** The `parameters` of a path and an operation. A later owner's replace an earlier one's. */
export function listParameters(template: string, owners: readonly ApiObject[]): ParameterList {
  const found = new Map<string, ListedParameter>();
  const mistakes: Mistake[] = [];
  const readPast = <Value>(mayBeBody: boolean, read: () => Value): Value | undefined =>
    unlessMistaken(read, (error) => mistakes.push({ error, mayBeBody }));
  const add = (object: ApiObject): void => {
    const place = placeOf(object);
    const name = place === 'body' ? '' : nameOf(object);
    found.set(`${place} ${place === 'header' ? name.toLowerCase() : name}`, { object, place, name });
  };
  for (const owner of owners) {
    const isSwagger = owner.api.version === '2.0';
    for (const entry of readPast(isSwagger, () => owner.list('parameters')) ?? []) {
      const saysBody = /^(?:body|formData)$/i.test(String(child(entry, 'in').value));
      readPast(isSwagger || saysBody, () => add(owner.open(entry, PARAMETER)));
    }
  }
  const listed = [...found.values()];
  return { parameters: readPast(false, () => namedAsInPath(template, listed)) ?? listed, mistakes };
}

/** The name of a path parameter, from what stands in its braces: `id` for `{id}`, `{+id}` and `{id:[0-9]}`. */
export function bareName(inside: string): string {
  return inside.replace(/^[+*]+(?=.)|[=:].*|(?<=.)[+*?]$/g, '');
}

/**
 * A path parameter that the path lacks does no harm, unless it was meant for one that nothing else describes. One that is
 * spelt nearly as that is, such as `userId` for `{user_id}`, takes its name.
 */
function namedAsInPath(template: string, parameters: readonly ListedParameter[]): ListedParameter[] {
  const written = Array.from(template.matchAll(/\{([^{}?&][^{}]*)\}/g), ([, inside]) => inside);
  const names = parameters.filter(({ place }) => place === 'path').map(({ name }) => name);
  const undescribed = written
    .filter((inside) => !names.includes(inside) && !names.includes(bareName(inside)))
    .map(bareName);
  const spare = names.filter((name) => !written.some((inside) => name === inside || name === bareName(inside)));
  const meant = pairLookalikes(spare, undescribed) as Map<string, string>;
  const left = undescribed.find((name) => ![...meant.values()].includes(name));
  return parameters.map((parameter) => {
    const { object, place, name } = parameter;
    if (place !== 'path' || !spare.includes(name)) return parameter;
    if (meant.has(name) || left === undefined) return { object, place, name: meant.get(name) ?? name };
    throw invalid(
      child(object.location, 'name'),
      `expected ${quote(left)}, as in the path ${quote(template)}, got ${quote(name)}`,
    );
  });
}

function placeOf({ api, location, fields }: ApiObject): string {
  const written = typeof fields.in === 'string' ? fields.in.toLowerCase() : undefined;
  const isWritten = (place: string): boolean => place.toLowerCase() === written;
  const places = api.version === '2.0' ? SWAGGER_PLACES : PLACES;
  const place = places.find(isWritten);
  if (place) return place;
  const problem = SWAGGER_PLACES.some(isWritten)
    ? `${quote(String(fields.in))} is how Swagger 2.0 had it. In OpenAPI 3, describe the body under "requestBody"`
    : `expected one of ${places.join(', ')}, got ${show(fields.in)}`;
  throw invalid(child(location, 'in'), problem);
}

function nameOf({ location, fields: { name } }: ApiObject): string {
  if (typeof name === 'string') return name;
  throw invalid(child(location, 'name'), `expected String, got ${show(name)}`);
}
