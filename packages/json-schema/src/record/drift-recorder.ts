import type { ApiDocument } from '../openapi/document/api-document';
import { placeName } from '../openapi/document/place-name';
import type { NewDrift } from '../openapi/drift/drift';
import { type Entry, keyOf, RULES_OF_PATHS } from '../openapi/drift/entry';
import { locate } from '../openapi/drift/locate';
import { recordFolder } from '../platform/node';
import { DRIFT_VARIABLE, type DriftCountKey, type DriftLine, type DriftListing, type Placed } from './drift-format';
import { identify } from './list-document';
import type { Recorder } from './listener';

/** Records that a document was opened. Gives `undefined`, having done nothing, unless under `ratify-schema drift`. */
export function driftRecorder(
  api: ApiDocument,
  file: DriftListing['file'],
  entries: readonly Entry[],
): Recorder | undefined {
  const folder = recordFolder(DRIFT_VARIABLE);
  if (!folder) return undefined;
  const accepted = entries.map((entry) => placed(api, entry));
  const listing = folder.list({ ...identify(api, folder.hash), file, accepted } satisfies DriftListing);

  /** Gives a function that writes the line for a thing unless it has done so before, and tells whether it is written. */
  const once = <Thing>(lineFor: (thing: Thing) => DriftLine): ((thing: Thing) => boolean) => {
    const written = new Set<Thing>();
    return (thing) => written.has(thing) || (folder.append(lineFor(thing)) && written.add(thing).has(thing));
  };
  const need = once((entry: Entry) => ({ listing, needed: keyOf(entry) }));
  const reach = once((entry: Entry) => ({ listing, reached: keyOf(entry) }));
  const write = once((drift: NewDrift) => ({ listing, new: { ...placed(api, drift.entry), ...drift } }));

  return {
    talliesOf({ needed, reached, newDrift, operation }) {
      // An entry is in use even if the check that needed it goes on to fail, so these do not wait for its end.
      needed?.forEach(need);
      reached?.forEach(reach);
      if (!newDrift) return [];
      const add = (change: number): void => {
        for (const [{ entry }, times] of newDrift) {
          folder.count([listing, keyOf(entry), operation] satisfies DriftCountKey, change * times);
        }
      };
      return [{ passed: true, save: () => [...newDrift.keys()].every(write), add }];
    },
  };
}

function placed(api: ApiDocument, entry: Entry): Placed & { isGone: boolean } {
  const name = RULES_OF_PATHS.includes(entry.rule) ? `${entry.found} ${entry.at}` : placeName(api.places, entry.at);
  return { entry, name, ...locate(api, entry) };
}
