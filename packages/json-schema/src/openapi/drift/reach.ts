import { addTo } from '@ratify/core/engine';
import type { Part } from '../../schema/check/part';
import { placesOf } from '../../schema/check/places-of';
import type { Places } from '../document/places';
import { type Entry, UNREADABLE } from './entry';

/** An entry for one of these is put to the test wherever its object's schema applies. */
const RULES_OF_KEYS = ['required', 'dependentRequired', 'additionalProperties', 'propertyNames', UNREADABLE];

/** The side of a check and its status, as an entry at some place would have them. */
type Scope = (place: string) => Pick<Entry, 'in' | 'status'>;

/**
 * Finds the entries at whose place something is checked. One that is reached and never needed is stale. They are given
 * in lists that are always the same objects, so that a place with many entries takes no longer than one with few.
 */
export function reachOf(places: Places, entries: readonly Entry[]) {
  const [atValues, atObjects] = [new Map<string, Entry[]>(), new Map<string, Entry[]>()];
  for (const entry of entries) {
    for (const key of placesFor(entry).map((place) => keyFor(entry, place))) {
      addTo(atValues, key, entry);
      if (RULES_OF_KEYS.includes(entry.rule)) addTo(atObjects, key, entry);
    }
  }
  const find = (lists: typeof atValues, place: string, scope: Scope) => lists.get(keyFor(scope(place), place));
  /** For an operation, a response, a parameter, a header or a media type. */
  const atPlace = (at: string, scope: Scope) => find(atValues, places.canonical(at), scope);
  /** For a part of a value, by the schemas that were applied to it. */
  const atPart = (part: Part, scope: Scope): (Entry[] | undefined)[] => {
    const owners = part.type === 'object' ? part.inForce.filter(({ isWritten }) => isWritten) : [];
    const ofObjects = owners.map(({ at }) => find(atObjects, places.ofObject(at), scope));
    return [...placesOf(part).map((at) => atPlace(at, scope)), ...ofObjects];
  };
  return { atPlace, atPart };
}

function keyFor(scope: ReturnType<Scope>, place: string): string {
  return `${scope.in} ${scope.status} ${place}`;
}

/** A missing key has no value to check, so its object counts. A mistake is often in a keyword of a place's schema. */
function placesFor({ at, rule }: Entry): string[] {
  if (rule === UNREADABLE) return [at, at.replace(/(?:\/schema)?\/[^/]*$/, '')];
  return rule === 'required' || rule === 'dependentRequired' ? [at, at.replace(/\/properties\/[^/]*$/, '')] : [at];
}
