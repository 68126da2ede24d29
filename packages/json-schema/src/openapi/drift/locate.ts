import { pointerStep } from '@ratify/core/engine';
import { child } from '../../schema/link/location';
import { asMistake } from '../../schema/rules/mistake';
import type { ApiDocument } from '../document/api-document';
import { METHODS } from '../document/object-kinds';
import { PathItem } from '../document/path-item';
import { splitPlace } from '../document/places';
import { type Entry, RULES_OF_PATHS, UNREADABLE } from './entry';

interface Located {
  /** What to show the line of. */
  readonly pointer: string | undefined;
  /** The place has left the document. */
  readonly isGone: boolean;
}

/** Finds an entry's place in the document as it is now. */
export function locate(api: ApiDocument, { at, rule }: Entry): Located {
  const hasPath = (template: string): boolean => child(child(api.root, 'paths'), template).value !== undefined;
  if (RULES_OF_PATHS.includes(rule))
    return { pointer: hasPath(at) ? `#/paths/${pointerStep(at)}` : undefined, isGone: false };
  const [, method, template] = /^([A-Z]+) (\/.*)/s.exec(at) ?? [];
  if (method !== undefined) return hasPath(template) ? locateOperation(api, method, template) : GONE;

  const { keys } = splitPlace(at);
  const reached = api.places.trail(at).length - 1;
  const form = formIn(keys);
  if (form >= 0) return reached < form ? GONE : { pointer: at, isGone: false };
  // A mistake may be that a key is missing.
  const isThere = reached === keys.length || (rule === UNREADABLE && reached === keys.length - 1);
  return isThere ? { pointer: at, isGone: false } : GONE;
}

const GONE: Located = { pointer: undefined, isGone: true };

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

function locateOperation(api: ApiDocument, method: string, template: string): Located {
  try {
    const operation = new PathItem(api, template).methods.get(method);
    return operation ? { pointer: api.places.canonical(operation.at), isGone: false } : GONE;
  } catch (error) {
    return { pointer: api.places.canonical(asMistake(error).at), isGone: false };
  }
}
