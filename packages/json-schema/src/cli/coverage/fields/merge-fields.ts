import { quote } from '@ratify/core/engine';
import type { FieldGroup, FieldMap } from '../../../record/coverage-format';
import { CommandError } from '../../run/command-error';
import { distinct, groupBy, unlessEmpty } from '../../run/lists';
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
  const responses: Record<string, string[]> = {};
  for (const [name, top] of maps.flatMap((map) => Object.entries(map.responses))) {
    responses[name] = distinct([...(responses[name] ?? []), ...top]);
  }
  const all = maps.flatMap((map) => map.groups);
  const groups = [...groupBy(all, ({ at }) => at).values()].map(unionOfGroups);
  return { responses, groups, unreadable: distinct(maps.flatMap(({ unreadable }) => unreadable)) };
}

function unionOfGroups(groups: readonly FieldGroup[]): FieldGroup {
  const all = groups.flatMap(({ fields }) => fields);
  const fields = [...groupBy(all, ({ step }) => step).values()].map((same) => ({
    ...same[0],
    beneath: unlessEmpty(distinct(same.flatMap((field) => field.beneath ?? []))),
  }));
  return { ...groups[0], fields };
}
