import { child, pointerStep } from '../../schema/link/location';
import { asMistake } from '../../schema/rules/mistake';
import type { ApiDocument } from '../document/api-document';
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
  // A mistake may be that a key is missing. Swagger's form fields have a schema that is made up, below `parameters`.
  const isMadeUp =
    (rule === UNREADABLE && reached === keys.length - 1) ||
    (keys[reached - 1] === 'parameters' && keys[reached] === 'schema');
  return reached === keys.length || isMadeUp ? { pointer: at, isGone: false } : GONE;
}

const GONE: Located = { pointer: undefined, isGone: true };

function locateOperation(api: ApiDocument, method: string, template: string): Located {
  try {
    const operation = new PathItem(api, template).methods.get(method);
    return operation ? { pointer: api.places.canonical(operation.at), isGone: false } : GONE;
  } catch (error) {
    return { pointer: api.places.canonical(asMistake(error).at), isGone: false };
  }
}
