import { SchemaError } from '@ratify/core';
import { cached, keyOfStep, nearest, quote } from '@ratify/core/engine';
import { isJsonObject } from '../../json/is-json-object';
import { blameDocument } from '../rules/mistake';
import { child, type Location, rootOf } from './location';
import type { Registry } from './registry';
import { resolveUri } from './uri';

/** Where a reference that stands at `from` leads. */
export function follow(registry: Registry, reference: string, from: Location): Location {
  try {
    return cached(from.resource.targets, reference, () => find(registry, reference, from));
  } catch (error) {
    throw blameDocument(error, from.at);
  }
}

/** The map under `properties`. No draft allows a `$ref` in its place, but bundlers do, and so public documents have one. */
export function mapOfProperties(registry: Registry, written: Location): Location {
  const { value, resource } = written;
  const isReference = isJsonObject(value) && typeof value.$ref === 'string' && Object.keys(value).length === 1;
  return isReference && resource.grammar.asMeant ? follow(registry, value.$ref as string, written) : written;
}

function find(registry: Registry, reference: string, from: Location): Location {
  const nowhere = (why: string): SchemaError =>
    new SchemaError(`The $ref ${quote(reference)} at ${quote(from.at)} leads nowhere: ${why}`);

  const { uri, fragment } = resolveUri(reference, from.resource.uri);
  const resource =
    uri === from.resource.uri ? (from.resource.host ?? from.resource) : uri && registry.find(uri, from.resource);
  if (!resource) {
    throw nowhere(
      uri?.startsWith('file:') && from.resource.uri.startsWith('file:')
        ? 'there is no such file'
        : 'nothing is fetched, so give that document in the "schemas" option',
    );
  }

  if (fragment !== '' && !fragment.startsWith('/')) {
    const anchored = registry.anchorsOf(resource).plain.get(fragment);
    if (!anchored) throw nowhere(`there is no anchor ${quote(fragment)}`);
    return anchored;
  }

  let location = rootOf(resource);
  for (const step of fragment.split('/').slice(1)) {
    const key = keyOfStep(step);
    const next = child(location, key);
    if (next.value === undefined) {
      const [near] = isJsonObject(location.value) ? nearest(key, Object.keys(location.value), 1) : [];
      throw nowhere(`${quote(location.at)} has no ${quote(key)}${near ? ` (the nearest is ${quote(near)})` : ''}`);
    }
    location = registry.enter(next);
  }
  return location;
}
