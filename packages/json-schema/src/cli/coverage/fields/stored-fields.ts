import { anyOf, optional, record, schema } from '@ratify/core';
import type { Stored } from '../../run/read-shards';
import type { DocumentCoverage, MeasuredFields } from '../coverage';
import { fieldCoverage } from './field-coverage';

const fields = schema([{ step: String, name: String, beneath: optional([String]) }]);

/** `fields` has what counts under this run's patterns. A merge may leave out other responses, and so needs the map. */
export const STORED_FIELDS = {
  fields: optional({ units: [{ at: String, covered: Boolean }] }),
  fieldMap: optional({
    responses: record([String]),
    groups: [{ at: String, kind: anyOf('property', 'value', 'member'), name: String, within: String, fields }],
    unreadable: [String],
    /** The covered places that are not among the units. */
    alsoCovered: [String],
  }),
};

export function toStoredFields(document: DocumentCoverage): Stored<typeof STORED_FIELDS> {
  const coverage = fieldCoverage(document);
  if (!coverage) return {};
  const { map } = coverage;
  const units = coverage.units(map.groups.filter((group) => coverage.groups.has(group)));
  const others = coverage.units(map.groups.filter((group) => !coverage.groups.has(group)));
  return { fields: { ...coverage.share(), units }, fieldMap: { ...map, alsoCovered: coveredAmong(others) } };
}

export function fromStoredFields({ fields, fieldMap }: Stored<typeof STORED_FIELDS>): MeasuredFields | undefined {
  if (!fields || !fieldMap) return undefined;
  const { alsoCovered, ...map } = fieldMap;
  return { map, covered: new Set([...coveredAmong(fields.units), ...alsoCovered]) };
}

function coveredAmong(units: readonly { at: string; covered: boolean }[]): string[] {
  return units.filter(({ covered }) => covered).map(({ at }) => at);
}
