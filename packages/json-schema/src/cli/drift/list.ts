import { reveal } from '@ratify/core/engine';
import { digits, plural } from '../run/numbers';
import { listSection, type Paint } from '../run/paint';
import { type AcceptedItem, type DocumentDrift, isStale, type NewItem } from './document-drift';

/** The list for a terminal. All text from a document or a server goes through `reveal`. */
export function toList({ title, file, new: added, accepted }: DocumentDrift, paint: Paint): string {
  const stale = accepted.filter(isStale);
  const count = (wanted: AcceptedItem['state']): number => accepted.filter(({ state }) => state === wanted).length;
  const totals = [
    paint(added.length > 0 ? 'red' : 'green', `${digits(added.length)} new`),
    `${digits(count('needed'))} accepted`,
    `${digits(stale.length)} stale`,
    ...(count('unreached') > 0 ? [`${digits(count('unreached'))} not reached`] : []),
  ];
  const name = title && file !== null ? `${title} (${file})` : title || file || 'a parsed document';
  const newRows = added.flatMap((item) => newLines(item, paint));
  const staleRows = stale.flatMap((item) => staleLines(item, paint));
  const top = ['', paint('bold', `API drift: ${reveal(name)}`), `  ${totals.join(', ')}`];
  return [...top, ...listSection(paint, 'New', newRows), ...listSection(paint, 'Stale', staleRows)].join('\n');
}

function newLines({ name, source, line, mend, times, operations }: NewItem, paint: Paint): string[] {
  const [first, second] = operations;
  let spread = '';
  if (second !== undefined) spread = `, in ${plural(operations.length, 'operation')}`;
  else if (first !== undefined && !name.startsWith(first)) spread = `, in ${reveal(first)}`;
  const where = source === null ? '' : `${reveal(source)}  `;
  return [
    `${reveal(name)}  ${paint('dim', `${where}${times === 1 ? 'once' : plural(times, 'time')}${spread}`)}`,
    ...line.split('\n').map((one) => `  ${reveal(one)}`),
    ...(mend === null ? [] : [`  ${paint('yellow', reveal(mend))}`]),
  ];
}

function staleLines({ name, entry, state }: AcceptedItem, paint: Paint): string[] {
  const { rule, found, in: side, status, note } = entry;
  const what = [
    rule,
    ...(found === undefined ? [] : [`found ${found || '""'}`]),
    ...(side === 'request' ? ['in a request'] : []),
    ...(status ? ['in a server error'] : []),
  ];
  return [
    `${reveal(name)}  ${reveal(what.join(', '))}${state === 'gone' ? paint('dim', '  no longer in the document') : ''}`,
    ...(note === undefined ? [] : [`  Note: ${reveal(note)}`]),
  ];
}
