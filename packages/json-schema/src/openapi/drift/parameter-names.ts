// A check knows a parameter's place by its index in a list. The drift file has `query:limit` there, so that an entry
// stays with its parameter when the list is put in another order.

import { toPointer } from '@ratify/core/engine';
import { isJsonObject } from '../../json/is-json-object';
import { type Places, splitPlace } from '../document/places';
import type { Entry } from './entry';

/** An entry as the file has it. */
export function withParameterName(places: Places, entry: Entry): Entry {
  return withStep(places, entry, (names, step) => names[Number(step)]);
}

/** An entry as a check has it. The file may give the index too, as release 0.3.0 wrote it. */
export function withParameterIndex(places: Places, entry: Entry): Entry {
  return withStep(places, entry, (names, step) => (names.includes(step) ? String(names.lastIndexOf(step)) : undefined));
}

type Replace = (names: readonly (string | undefined)[], step: string) => string | undefined;

function withStep(places: Places, entry: Entry, replace: Replace): Entry {
  if (!/#(?:\/.*)?\/parameters\//s.test(entry.at)) return entry;
  const { file, keys } = splitPlace(entry.at);
  const trail = places.trail(entry.at);
  const at = keys.findIndex((_, index) => keys[index - 1] === 'parameters' && Array.isArray(trail[index]));
  const step = at < 0 ? undefined : replace((trail[at] as unknown[]).map(nameOf), keys[at]);
  if (step === undefined) return entry;
  keys[at] = step;
  return { ...entry, at: `${file}#${toPointer(keys)}` };
}

function nameOf(parameter: unknown): string | undefined {
  const hasName = isJsonObject(parameter) && typeof parameter.in === 'string' && typeof parameter.name === 'string';
  return hasName ? `${parameter.in}:${parameter.name}` : undefined;
}
