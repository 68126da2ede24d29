import { plural } from '../run/numbers';
import { type DocumentCoverage, nameOf, type Share, totalsOf } from './coverage';
import { FieldCoverage } from './fields/field-coverage';
import { percentOf } from './report/words';

export interface Minimums {
  readonly min: number;
  readonly minFields: number;
}

/** What a minimum is held against, in one document. */
interface Measure {
  readonly subject: string;
  readonly share: Share;
  /** How many parts of the document cannot be read. Each counts as one more thing that is not covered. */
  readonly unreadable: number;
}

/** What to say of the documents that do not reach `--min` or `--min-fields`. */
export function shortfalls(documents: readonly DocumentCoverage[], { min, minFields }: Minimums): string[] {
  const ofResponses = documents.map((document) => ({
    subject: `Coverage of ${nameOf(document)}`,
    share: totalsOf(document.responses),
    unreadable: document.unreadable?.length ?? 0,
  }));
  const ofFields = documents.flatMap((document) => {
    const fields = FieldCoverage.of(document);
    if (!fields) return [];
    const unreadable = fields.unreadable.length + (document.unreadable?.length ?? 0);
    return { subject: `Field coverage of ${nameOf(document)}`, share: fields.share(), unreadable };
  });
  return [...below(min, ofResponses, 'responses'), ...below(minFields, ofFields, 'fields')];
}

/** One document may have nothing to cover, as when `--only` picks another's paths. All of them may not. */
function below(min: number, measures: readonly Measure[], units: string): string[] {
  if (min === 0) return [];
  const measured = measures.filter(({ share, unreadable }) => share.total + unreadable > 0);
  if (measured.length === 0) return [`There are no ${units} left to cover, so the minimum of ${min}% is not met`];
  return measured.flatMap(({ subject, share: { covered, total }, unreadable }) => {
    const share = { covered, total: total + unreadable };
    if ((share.covered * 100) / share.total >= min) return [];
    const note =
      unreadable > 0 ? `, counting ${plural(unreadable, 'unreadable part')} of the document as not covered` : '';
    return `${subject} is ${percentOf(share)}, below the minimum of ${min}%${note}`;
  });
}
