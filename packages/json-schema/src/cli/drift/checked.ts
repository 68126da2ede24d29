import { integer, schema } from '@ratify/core';
import { compareText, reveal } from '@ratify/core/engine';
import type { Gap } from '../../openapi/context/result';
import { CHECKED_KINDS, type DriftCountKey } from '../../record/drift-format';
import { distinct, groupBy, sum } from '../run/lists';
import { digits, plural } from '../run/numbers';
import type { Paint } from '../run/paint';
import type { Count, Records } from '../run/read-records';
import type { Stored } from '../run/read-shards';

/** How often a run checked something of one kind in one operation, or could not. */
export const CHECKED = { kind: schema(CHECKED_KINDS), operation: String, count: integer() };
type Checked = Stored<typeof CHECKED>;

const MOST_OPERATIONS = 10;

const SEE_THE_WIRE = 'To check them, use watchServers(), or watch() on the client';
const GAPS: Record<Gap, [what: string, mend: string]> = {
  undescribedBody: [
    'had a body that no schema describes',
    'To check them, add schemas to the document. apiSnapshot() describes any body that is JSON',
  ],
  hiddenRequestHeaders: ['answered a request whose headers the client did not show', SEE_THE_WIRE],
  hiddenRequestBody: ['answered a request whose body the client did not show', SEE_THE_WIRE],
};

export function checkedIn({ counts }: Records): Checked[] {
  const checked = (counts as Count<DriftCountKey>[]).flatMap(({ key: [, what, operation], count }) => {
    const kind = CHECKED_KINDS.find((one) => one === what);
    return kind ? { kind, operation, count } : [];
  });
  return checked.sort((a, b) => compareText(a.kind, b.kind) || compareText(a.operation, b.operation));
}

/** Says what a run looked at, and what it could not. */
export function toCheckedList(checked: readonly Checked[], paint: Paint): string {
  const byKind = groupBy(checked, ({ kind }) => kind);
  const total = (kind: string): number => sum(byKind.get(kind) ?? [], 'count');
  const others = total('value') > 0 ? ` and ${plural(total('value'), 'other value')}` : '';
  const gaps = Object.entries(GAPS).flatMap(([kind, [what, mend]]) => {
    const operations = distinct(byKind.get(kind)?.map(({ operation }) => operation) ?? []).sort(compareText);
    if (operations.length === 0) return [];
    const more = operations.length - MOST_OPERATIONS;
    return [
      `  ${digits(total(kind))} ${what}`,
      ...operations.slice(0, MOST_OPERATIONS).map((operation) => `    ${reveal(operation)}`),
      ...(more > 0 ? [`    and ${plural(more, 'more operation')}`] : []),
      `    ${paint('yellow', mend)}`,
    ];
  });
  return ['', paint('bold', `Checked ${plural(total('response'), 'response')}${others}`), ...gaps].join('\n');
}
