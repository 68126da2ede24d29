import { anyOf, optional, record } from '@ratify/core';
import type { FieldMap } from '../../../record/coverage-format';
import type { DocumentCoverage, MeasuredFields, Share } from '../coverage';
import { FieldCoverage, placeOf, type Unit } from './field-coverage';

/** `fields` has what counts under this run's patterns. A merge may leave out other responses, and so needs the map. */
export interface StoredFields {
  readonly fields?: (Share & { readonly units: readonly Unit[] }) | undefined;
  /** `alsoCovered` has the covered places that are not among the units. */
  readonly fieldMap?: (FieldMap & { readonly alsoCovered: readonly string[] }) | undefined;
}

export const STORED_FIELDS = {
  fields: optional({ units: [{ at: String, covered: Boolean }] }),
  fieldMap: optional({
    responses: record([String]),
    groups: [
      {
        at: String,
        kind: anyOf('property', 'value', 'member'),
        name: String,
        within: String,
        fields: [{ step: String, name: String, beneath: optional([String]) }],
      },
    ],
    unreadable: [String],
    alsoCovered: [String],
  }),
};

export function toStoredFields(document: DocumentCoverage): StoredFields {
  const coverage = FieldCoverage.of(document);
  if (!coverage) return {};
  const { map, covered } = document.fields as MeasuredFields;
  const alsoCovered = map.groups
    .filter((group) => !coverage.groups.has(group))
    .flatMap((group) => group.fields.map((field) => placeOf(group, field)))
    .filter((at) => covered.has(at));
  const units = coverage.units(map.groups.filter((group) => coverage.groups.has(group)));
  return { fields: { ...coverage.share(), units }, fieldMap: { ...map, alsoCovered } };
}

export function fromStoredFields({ fields, fieldMap }: StoredFields): MeasuredFields | undefined {
  if (!fields || !fieldMap) return undefined;
  const { alsoCovered, ...map } = fieldMap;
  const counted = fields.units.filter(({ covered }) => covered).map(({ at }) => at);
  return { map, covered: new Set([...counted, ...alsoCovered]) };
}
