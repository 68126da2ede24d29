import { addTo } from '@ratify/core/engine';
import type { Part } from '../../schema/check/part';
import { placesOf } from '../../schema/check/places-of';
import type { Side } from '../document/leniency';
import type { Places } from '../document/places';
import { coversPath } from './accepted';
import type { DriftLog } from './drift-log';
import { type Entry, RULES_OF_PATHS, UNREADABLE } from './entry';

/** Tells the log of each entry at whose place a value is checked. One that is never needed there is stale. */
export class Reach {
  private readonly byPlace = new Map<string, Entry[]>();
  private readonly ofPaths: readonly Entry[];

  constructor(
    private readonly places: Places,
    entries: readonly Entry[],
    private readonly log: DriftLog,
  ) {
    this.ofPaths = entries.filter(({ rule }) => RULES_OF_PATHS.includes(rule));
    for (const entry of entries) {
      for (const at of placesFor(entry)) addTo(this.byPlace, at, entry);
    }
  }

  /** A part of a value, and the schemas that were applied to it. */
  value(side: Side, part: Part): void {
    for (const at of placesOf(part)) this.at(side, this.places.canonical(at));
    for (const { at, isWritten } of part.type === 'object' ? part.inForce : []) {
      if (isWritten) this.at(side, this.places.ofObject(at), RULES_OF_KEYS);
    }
  }

  /** An operation, a response, a parameter, a header or a media type. */
  part(side: Side, at: string): void {
    this.at(side, this.places.canonical(at));
    const [, method, path] = /^([A-Z]+) (.*)/s.exec(at) ?? [];
    for (const entry of this.ofPaths) if (entry.found === method && coversPath(entry.at, path)) this.log.reach(entry);
  }

  private at(side: Side, place: string, onlyRules?: readonly string[]): void {
    for (const entry of this.byPlace.get(place) ?? []) {
      if (entry.in === side && (!onlyRules || onlyRules.includes(entry.rule))) this.log.reach(entry);
    }
  }
}

/** An entry for one of these is put to the test wherever its object's schema applies. */
const RULES_OF_KEYS = ['required', 'dependentRequired', 'additionalProperties', 'propertyNames', UNREADABLE];

/** A missing key has no value to check, so its object counts. A mistake is often in a keyword of a place's schema. */
function placesFor({ at, rule }: Entry): string[] {
  if (rule === UNREADABLE) return [at, at.replace(/(?:\/schema)?\/[^/]*$/, '')];
  return rule === 'required' || rule === 'dependentRequired' ? [at, at.replace(/\/properties\/[^/]*$/, '')] : [at];
}
