import { type DocumentCoverage, nameOf, totalsOf } from './coverage';
import { percentOf } from './report/words';

/** What to say of a document that does not reach `--min`. */
export function shortfalls(document: DocumentCoverage, min: number): string[] {
  const name = nameOf(document);
  const totals = totalsOf(document.responses);
  if (min > 0 && document.responses.length === 0 && document.unreadable) {
    return [`Coverage of ${name} cannot reach the minimum of ${min}%, as none of its paths can be read`];
  }
  if (totals.total === 0 || (totals.covered * 100) / totals.total >= min) return [];
  return [`Coverage of ${name} is ${percentOf(totals)}, below the minimum of ${min}%`];
}
