import type { Tally } from '@ratify/core/engine';
import type { Result } from '../openapi/context/result';
import type { ApiDocument } from '../openapi/document/api-document';
import { placeName } from '../openapi/document/place-name';
import type { NewDrift } from '../openapi/drift/drift';
import { type Entry, keyOf, RULES_OF_PATHS } from '../openapi/drift/entry';
import { locate } from '../openapi/drift/locate';
import { withParameterIndex, withParameterName } from '../openapi/drift/parameter-names';
import { recordFolder } from '../platform/node';
import { checkedTally } from './checked';
import { DRIFT_VARIABLE, type DriftCountKey, type DriftLine, type DriftListing, type Placed } from './drift-format';
import { identify } from './list-document';
import type { Recorder } from './listener';
import { unreadableFiles } from './unreadable-files';

/** Records that a document was opened. Gives `undefined`, having done nothing, unless under `ratify-schema drift`. */
export function driftRecorder(
  api: ApiDocument,
  file: DriftListing['file'],
  entries: readonly Entry[],
): Recorder | undefined {
  const folder = recordFolder(DRIFT_VARIABLE);
  if (!folder) return undefined;
  const accepted = entries.map((stored) => {
    const item = placed(api, withParameterIndex(api.places, stored));
    return item.entry.at === stored.at ? item : { ...item, formerAt: stored.at };
  });
  const storedKey = (entry: Entry): string => keyOf(withParameterName(api.places, entry));
  const listing = folder.list({ ...identify(api, folder.hash), file, accepted } satisfies DriftListing, () =>
    entries.length > 0 ? { unreadableFiles: unreadableFiles(api) } : {},
  );

  /** Gives a function that writes the line for a thing unless it has done so before, and tells whether it is written. */
  const once = <Thing extends object>(lineFor: (thing: Thing) => DriftLine): ((thing: Thing) => boolean) => {
    const written = new WeakSet<Thing>();
    return (thing) => written.has(thing) || (folder.append(lineFor(thing)) && written.add(thing).has(thing));
  };
  const need = once((entry: Entry) => ({ listing, needed: storedKey(entry) }));
  const reach = once((list: readonly Entry[]) => ({ listing, reached: list.map(storedKey) }));
  const write = once((drift: NewDrift) => ({ listing, new: { ...drift, ...placed(api, drift.entry) } }));

  const countChecked = ({ response, subject, operation, gaps }: Result): Tally => {
    const name = operation || (response ? `${response.method} ${response.path}` : '');
    if (response || subject) return checkedTally(folder, listing, subject ?? `${listing} ${name}`, name, gaps);
    const add = folder.counter([listing, 'value', name] satisfies DriftCountKey);
    return { passed: true, key: add, add };
  };

  return {
    talliesOf(result, hasValue) {
      const { needed, reached, newDrift, operation } = result;
      // An entry is in use even if the check that needed it goes on to fail, so these do not wait for its end.
      needed?.forEach(need);
      reached?.forEach(reach);
      const checked = hasValue ? [countChecked(result)] : [];
      if (!newDrift) return checked;
      const add = (change: number): void => {
        for (const [{ entry }, times] of newDrift)
          folder.counter([listing, storedKey(entry), operation] satisfies DriftCountKey)(change * times);
      };
      return [...checked, { passed: true, save: () => [...newDrift.keys()].every(write), add }];
    },
  };
}

function placed(api: ApiDocument, entry: Entry): Placed & { isGone: boolean } {
  const isPath = RULES_OF_PATHS.includes(entry.rule);
  const pointer = locate(api, entry);
  const name = isPath ? `${entry.found} ${entry.at}` : placeName(api.places, entry.at);
  return { entry: withParameterName(api.places, entry), name, pointer, isGone: !isPath && pointer === undefined };
}
