import { cached, type Tally } from '@ratify/core/engine';
import type { Schemas } from '../openapi/document/schemas';
import { recordFolder } from '../platform/node';
import { memoize } from '../schema/rules/memoize';
import { COVERAGE_VARIABLE, type CountKey, type CoverageSettings, type FieldRecord } from './coverage-format';
import { wholeText } from './digest';
import { listFields } from './fields/list-fields';
import { listDocument } from './list-document';
import type { Recorder } from './listener';

/**
 * Records that a document was opened. Gives `undefined`, having done nothing, unless coverage is being measured. It is
 * given the document's schemas as a response sees them.
 */
export function coverageRecorder({ api, options }: Schemas): Recorder | undefined {
  const folder = recordFolder(COVERAGE_VARIABLE);
  if (!folder) return undefined;
  const wantsFields = (folder.settings as CoverageSettings).fields === true;
  const listing = listDocument(api, folder.hash);
  // Except under `asSpecified`, a discriminator leads to subtypes, and so to more fields.
  const documentId = folder.list({ ...listing, asMeant: api.root.resource.grammar.asMeant }, () => ({
    wholeDigest: api.fileUri === undefined ? folder.hash(wholeText(api.root.value as object)) : undefined,
    fields: wantsFields ? listFields(api, options, listing.operations) : undefined,
  }));

  /** A schema from `response()` counts the same response in every check. */
  const countersOf = memoize((_: object) => new Map<string, Tally['add']>());
  /** How many bodies have covered each field. Only a change from or to none is written. */
  const bodies = new Map<string, number>();
  const cover = (fields: ReadonlySet<string>, change: 1 | -1): void => {
    const places: string[] = [];
    for (const at of fields) {
      const before = bodies.get(at) ?? 0;
      bodies.set(at, before + change);
      if (before > 0 && before + change > 0) continue;
      // The fields of a group differ only in their last step, so the stored form of the rest is looked up once for all.
      const step = at.lastIndexOf('/') + 1;
      places.push(api.places.canonical(at.slice(0, step)) + at.slice(step));
    }
    if (places.length > 0) folder.append({ documentId, change, places } satisfies FieldRecord);
  };

  return {
    wantsFields,
    talliesOf({ response, verdict, fields, newDrift }) {
      if (!response) return [];
      // New drift passes the assertion only for the sake of the `drift` command, and covers nothing.
      const outcome = newDrift && verdict === 'drifted' ? 'failed' : verdict;
      const add = cached(countersOf(response), outcome, () => {
        const { method, path, status, isDocumented } = response;
        const key: CountKey = [documentId, isDocumented ? outcome : 'undocumented', method, path, status];
        return folder.counter(key);
      });
      const tallies: Tally[] = [{ passed: verdict !== 'failed', key: add, add }];
      if (fields && !newDrift) tallies.push({ passed: true, add: (change) => cover(fields, change) });
      return tallies;
    },
  };
}
