// The entries at whose place something is checked. One that is reached and never needed is stale.

import type { Part } from '../../schema/check/part';
import { placesOf } from '../../schema/check/places-of';
import type { Places } from '../document/places';
import type { Drift } from './drift';
import { type Entry, UNREADABLE } from './entry';

/** An entry for one of these is put to the test wherever its object's schema applies. */
const RULES_OF_KEYS = ['required', 'dependentRequired', 'additionalProperties', 'propertyNames', UNREADABLE];

/** For a part of a value, by the schemas that were applied to it. */
export function reachedBy(part: Part, { testedAt }: Drift, places: Places): Entry[] {
  const owners = part.type === 'object' ? part.inForce.filter(({ isWritten }) => isWritten) : [];
  const ofObject = owners.flatMap(({ at }) => testedAt.get(places.ofObject(at)) ?? []);
  return [
    ...placesOf(part).flatMap((at) => testedAt.get(places.canonical(at)) ?? []),
    ...ofObject.filter(({ rule }) => RULES_OF_KEYS.includes(rule)),
  ];
}
