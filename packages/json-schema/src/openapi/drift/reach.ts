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
export class Reach {
  private readonly atValues = new Map<string, Entry[]>();
  private readonly atObjects = new Map<string, Entry[]>();

  constructor(
    private readonly places: Places,
    entries: readonly Entry[],
  ) {
    for (const entry of entries) {
      for (const key of placesFor(entry).map((place) => keyFor(entry, place))) {
        addTo(this.atValues, key, entry);
        if (RULES_OF_KEYS.includes(entry.rule)) addTo(this.atObjects, key, entry);
      }
    }
  }

  /** For an operation, a response, a parameter, a header or a media type. */
  atPlace(at: string, scope: Scope): Entry[] | undefined {
    const place = this.places.canonical(at);
    return this.atValues.get(keyFor(scope(place), place));
  }

  /** For a part of a value, by the schemas that were applied to it. */
  atPart(part: Part, scope: Scope): (Entry[] | undefined)[] {
    const owners = part.type === 'object' ? part.inForce.filter(({ isWritten }) => isWritten) : [];
    const objects = owners.map(({ at }) => this.places.ofObject(at));
    return [
      ...placesOf(part).map((at) => this.atPlace(at, scope)),
      ...objects.map((place) => this.atObjects.get(keyFor(scope(place), place))),
    ];
  }
}

function keyFor(scope: ReturnType<Scope>, place: string): string {
  return `${scope.in} ${scope.status} ${place}`;
}

/** A missing key has no value to check, so its object counts. A mistake is often in a keyword of a place's schema. */
function placesFor({ at, rule }: Entry): string[] {
  if (rule === UNREADABLE) return [at, at.replace(/(?:\/schema)?\/[^/]*$/, '')];
  return rule === 'required' || rule === 'dependentRequired' ? [at, at.replace(/\/properties\/[^/]*$/, '')] : [at];
}
