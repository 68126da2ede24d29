import { type DocumentCoverage, nameOf, type Share, totalsOf } from './coverage';
import { FieldCoverage } from './fields/field-coverage';
import { percentOf } from './report/words';

export interface Minimums {
  readonly min: number;
  readonly minFields: number;
}

/** What to say of a document that does not reach `--min` or `--min-fields`. */
export function shortfalls(document: DocumentCoverage, { min, minFields }: Minimums): string[] {
  const name = nameOf(document);
  const fields = FieldCoverage.of(document);
  const noPaths = document.responses.length === 0 && document.unreadable ? 'none of its paths can be read' : undefined;
  const noSchemas = fields?.unreadable.length ? 'the schemas of its responses cannot be read' : undefined;
  return [
    shortfall(`Coverage of ${name}`, totalsOf(document.responses), min, noPaths),
    fields && shortfall(`Field coverage of ${name}`, fields.share(), minFields, noPaths ?? noSchemas),
  ].filter((complaint) => complaint !== undefined);
}

/** With nothing to cover any minimum is met, unless there is nothing only because of a `fault` in the document. */
function shortfall(subject: string, share: Share, min: number, fault: string | undefined): string | undefined {
  if (share.total === 0) {
    return fault && min > 0 ? `${subject} cannot reach the minimum of ${min}%, as ${fault}` : undefined;
  }
  const isEnough = (share.covered * 100) / share.total >= min;
  return isEnough ? undefined : `${subject} is ${percentOf(share)}, below the minimum of ${min}%`;
}
