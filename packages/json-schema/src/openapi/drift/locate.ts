import { pointerStep } from '@ratify/core/engine';
import { child } from '../../schema/link/location';
import { asMistake } from '../../schema/rules/mistake';
import type { ApiDocument } from '../document/api-document';
import { METHODS } from '../document/object-kinds';
import { PathItem } from '../document/path-item';
import { splitPlace } from '../document/places';
import { type Entry, RULES_OF_PATHS, UNREADABLE } from './entry';

/** Finds an entry's place in the document as it is now. `undefined` if it is gone, or is an undocumented path. */
export function locate(api: ApiDocument, { at, rule }: Entry): string | undefined {
  const hasPath = (template: string): boolean => child(child(api.root, 'paths'), template).value !== undefined;
  if (RULES_OF_PATHS.includes(rule)) return hasPath(at) ? `#/paths/${pointerStep(at)}` : undefined;
  const [, method, template] = /^([A-Z]+) (\/.*)/s.exec(at) ?? [];
  if (method !== undefined) return hasPath(template) ? locateOperation(api, method, template) : undefined;

  const { keys } = splitPlace(at);
  const form = formIn(keys);
  // A mistake may be that a key is missing.
  const needed = form >= 0 ? form : keys.length - (rule === UNREADABLE ? 1 : 0);
  return api.places.trail(at).length > Math.max(needed, 0) ? at : undefined;
}

/**
 * The fields of a Swagger form have one schema, which is made up and lies below the operation's `parameters`. Gives the
 * index of that key, or -1 for any other place.
 */
export function formIn(keys: readonly string[]): number {
  return keys.findIndex(
    (key, index) =>
      key === 'parameters' && METHODS.includes(keys[index - 1]) && (keys[index + 1] ?? 'schema') === 'schema',
  );
}

function locateOperation(api: ApiDocument, method: string, template: string): string | undefined {
  try {
    const operation = new PathItem(api, template).methods.get(method);
    return operation && api.places.canonical(operation.at);
  } catch (error) {
    return api.places.canonical(asMistake(error).at);
  }
}
