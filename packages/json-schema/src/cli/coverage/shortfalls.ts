import { plural } from '../run/numbers';
import { type DocumentCoverage, nameOf, totalsOf } from './coverage';
import { fieldCoverage } from './fields/field-coverage';
import { percentOf } from './report/words';

type Minimums = Record<'min' | 'minFields', number>;

/** What to say of the documents that do not reach `--min` or `--min-fields`. */
export function shortfalls(documents: readonly DocumentCoverage[], { min, minFields }: Minimums): string[] {
  return [...below(min, documents, 'responses'), ...below(minFields, documents, 'fields')];
}

/** One document may have nothing to cover, as when `--only` picks another's paths. All of them may not. */
function below(min: number, documents: readonly DocumentCoverage[], units: 'responses' | 'fields'): string[] {
  if (min === 0) return [];
  const measured = documents.flatMap((document) => {
    const fields = units === 'fields' ? fieldCoverage(document) : undefined;
    const { covered, total } = fields?.share() ?? totalsOf(document.responses);
    // Each part of the document that cannot be read counts as one more thing that is not covered.
    const unreadable = (document.unreadable?.length ?? 0) + (fields?.unreadable.length ?? 0);
    const subject = `${fields ? 'Field coverage' : 'Coverage'} of ${nameOf(document)}`;
    return total + unreadable > 0 ? { subject, unreadable, covered, total: total + unreadable } : [];
  });
  if (measured.length === 0) return [`There are no ${units} left to cover, so the minimum of ${min}% is not met`];
  return measured.flatMap(({ subject, unreadable, ...share }) => {
    if ((share.covered * 100) / share.total >= min) return [];
    const note = `, counting ${plural(unreadable, 'unreadable part')} of the document as not covered`;
    return `${subject} is ${percentOf(share)}, below the minimum of ${min}%${unreadable > 0 ? note : ''}`;
  });
}
