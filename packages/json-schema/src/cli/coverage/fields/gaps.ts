import type { Field, FieldGroup } from '../../../record/coverage-format';
import { isNotCovered } from '../coverage';
import type { FieldCoverage } from './field-coverage';

/** The fields of one group that a next test could cover. What lies beneath them is counted, and not named. */
export interface Gap {
  readonly group: FieldGroup;
  /** Those with the most beneath them come first. */
  readonly fields: readonly Field[];
  readonly size: number;
  /** The name of a response to write that test for. */
  readonly response: string;
}

/** The largest first. But those in responses that are not covered come last, as the first figure tells of them. */
export function gapsOf(coverage: FieldCoverage): Gap[] {
  const { isCovered } = coverage;
  const tested = coverage.responses.filter((response) => !isNotCovered(response));
  const inTested = coverage.reachedFrom(tested, isCovered);
  // A group may also have been seen by way of a response that is left out, or within a value that has drifted.
  const begun = [...coverage.groups].filter(([group]) => group.fields.some((field) => isCovered(group, field)));
  const open = new Map([...begun, ...coverage.reachedFrom(coverage.responses, isCovered), ...inTested]);

  /** How many fields can be covered only once one of these is, or another that is in a gap. */
  const countBeneath = (fields: readonly Field[]): number => {
    const hidden = new Set<FieldGroup>();
    const addBeneath = (field: Field): void => {
      if (field.beneath) for (const group of coverage.beneath(field)) if (!open.has(group)) hidden.add(group);
    };
    fields.forEach(addBeneath);
    let count = 0;
    for (const group of hidden) {
      count += group.fields.length;
      group.fields.forEach(addBeneath);
    }
    return count;
  };

  const gaps = [...open].flatMap(([group, response]): Gap[] => {
    const fields = group.fields
      .filter((field) => !isCovered(group, field))
      .map((field) => ({ field, count: countBeneath([field]) }))
      .sort((a, b) => b.count - a.count)
      .map(({ field }) => field);
    return fields.length > 0 ? [{ group, fields, size: fields.length + countBeneath(fields), response }] : [];
  });
  return gaps.sort((a, b) => Number(inTested.has(b.group)) - Number(inTested.has(a.group)) || b.size - a.size);
}
