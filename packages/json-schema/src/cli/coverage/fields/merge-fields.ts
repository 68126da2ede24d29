import { quote } from '@ratify/core/engine';
import type { FieldGroup, FieldMap } from '../../../record/coverage-format';
import { CommandError } from '../../run/command-error';
import { groupBy } from '../../run/group-by';
import { type MeasuredFields, nameOf, type Shard } from '../coverage';
import { placeOf } from './field-coverage';

/** The fields of one document's parts, which all have them or all do not. */
export function mergeFields(parts: readonly Shard[]): MeasuredFields | undefined {
  const measured = parts.flatMap(({ document }) => document.fields ?? []);
  if (measured.length < 2) return measured[0];
  const map = union(measured.map((each) => each.map));
  // In one run a document may be opened both without `asSpecified` and with it, and the first reaches more.
  for (const [index, { document, folder }] of parts.entries()) {
    if (folder === undefined) continue;
    const known = new Set(placesIn(measured[index].map));
    const lacking = placesIn(map).find((at) => !known.has(at));
    if (lacking === undefined) continue;
    throw new CommandError(
      `Cannot merge ${nameOf(document)}, as its fields differ: ${quote(lacking)} is not in ${quote(folder)}. ` +
        'Run every shard on the same version of it',
    );
  }
  return { map, covered: new Set(measured.flatMap(({ covered }) => [...covered])) };
}

function placesIn({ groups }: FieldMap): string[] {
  return groups.flatMap((group) => group.fields.map((field) => placeOf(group, field)));
}

function union(maps: readonly FieldMap[]): FieldMap {
  const tops = groupBy(
    maps.flatMap(({ responses }) => Object.entries(responses)),
    ([name]) => name,
  );
  const groups = groupBy(
    maps.flatMap((map) => map.groups),
    ({ at }) => at,
  );
  return {
    responses: Object.fromEntries([...tops].map(([name, same]) => [name, distinct(same.map(([, top]) => top))])),
    groups: [...groups.values()].map(unionOfGroups),
    unreadable: distinct(maps.map(({ unreadable }) => unreadable)),
  };
}

function unionOfGroups(groups: readonly FieldGroup[]): FieldGroup {
  const byStep = groupBy(
    groups.flatMap(({ fields }) => fields),
    ({ step }) => step,
  );
  const fields = [...byStep.values()].map((same) => {
    const beneath = distinct(same.map((field) => field.beneath ?? []));
    return { ...same[0], beneath: beneath.length > 0 ? beneath : undefined };
  });
  return { ...groups[0], fields };
}

function distinct(lists: readonly (readonly string[])[]): string[] {
  return [...new Set(lists.flat())];
}
