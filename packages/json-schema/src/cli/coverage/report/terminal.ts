import { reveal } from '@ratify/core/engine';
import { digits, plural } from '../../run/numbers';
import { listSection, type Paint, painter } from '../../run/paint';
import { type DocumentCoverage, type OperationName, type ResponseCoverage, type Share, totalsOf } from '../coverage';
import { type Gap, gapsOf } from '../fields/gaps';
import { byTag, type Operation, reportsOf } from './report';
import { barOf, HEADINGS, lackOf, reasonOf, sentenceOf } from './words';

const MOST_ROWS = 25;
const MOST_GAPS = 10;
const MOST_TAGS = 5;
/** With a longer path among them, lining up the statuses would make every row wrap. */
const WIDEST_PATH = 60;
const BAR_WIDTH = 20;

/** `page` is where the page is written, if it is. */
export function toTerminal(
  documents: readonly DocumentCoverage[],
  { colour, page }: { colour: boolean; page: string | undefined },
): string {
  const paint = painter(colour);
  /** A section with the first of some items, and the number of the others. */
  function list<Item>(heading: string, items: readonly Item[], noun: string, rowsOf: (shown: Item[]) => string[]) {
    const most = heading === HEADINGS.gaps ? MOST_GAPS : MOST_ROWS;
    const more = `… and ${plural(items.length - most, `more ${noun}`)}${page ? '' : '. --out lists them all'}`;
    const rest = items.length > most ? [paint('dim', more)] : [];
    return listSection(paint, heading, [...rowsOf(items.slice(0, most)), ...rest]);
  }
  const figure = (share: Share, noun: 'response' | 'field'): string => {
    const [filled, rest] = barOf(share, BAR_WIDTH);
    return `  ${paint('green', filled)}${paint('dim', rest)}  ${sentenceOf(share, noun)}`;
  };
  const gapRows = (gap: Gap): string[] => [
    `${reveal(gap.group.name)}  ${lackOf(gap, (name) => paint('yellow', reveal(name)))}`,
    paint('dim', `  ${plural(gap.size, 'field')}, in ${reveal(gap.response)}`),
  ];
  const gapStatuses = ({ gaps }: Operation): string => gaps.map((response) => statusOf(response, paint)).join(', ');
  const driftStatuses = ({ drifted }: Operation): string => drifted.map(({ status }) => reveal(status)).join(', ');
  const timesSeen = ({ status, count }: { status: string; count: number }): string =>
    `${paint('red', reveal(status))} ${paint('dim', `(${plural(count, 'time')})`)}`;

  const lines = reportsOf(documents).flatMap(({ title, source, totals, fields, ...report }) => {
    const notCovered = mostUrgentFirst(report.notCovered);
    return [
      '',
      `${paint('bold', `API coverage: ${reveal(title)}`)} ${paint('dim', `(${reveal(source)})`)}`,
      figure(totals, 'response'),
      ...(fields ? [figure(fields.share(), 'field')] : []),
      ...list(HEADINGS.notCovered, notCovered, 'operation', (shown) => columns(shown, gapStatuses)),
      ...mostByTag(notCovered.slice(MOST_ROWS)).map((line) => `    ${paint('dim', line)}`),
      ...list(HEADINGS.drifted, report.drifted, 'operation', (shown) => columns(shown, driftStatuses)),
      ...list(HEADINGS.undocumented, report.undocumented, 'response', (shown) => columns(shown, timesSeen)),
      ...list(HEADINGS.unreadable, report.unreadable, 'path', (shown) => shown.map(reveal)),
      ...list(HEADINGS.gaps, fields ? gapsOf(fields) : [], 'gap', (shown) => shown.flatMap(gapRows)),
      ...list(HEADINGS.unreadableFields, fields?.unreadable ?? [], 'response', (shown) => shown.map(reveal)),
    ];
  });
  return [...lines, ...(page ? ['', `Full report: ${reveal(page)}`] : []), ''].join('\n');
}

/** Where not all fit, those that the suite has failed come first, and then those that it has begun on. */
function mostUrgentFirst(operations: Operation[]): Operation[] {
  const rank = ({ responses }: Operation): number => {
    const { failed, unreadable, covered } = totalsOf(responses);
    return failed + unreadable > 0 ? 0 : covered > 0 ? 1 : 2;
  };
  return operations.length > MOST_ROWS ? [...operations].sort((a, b) => rank(a) - rank(b)) : operations;
}

function statusOf(response: ResponseCoverage, paint: Paint): string {
  const [status, reason] = [reveal(response.status), reasonOf(response)];
  return reason ? paint('red', `${status} (${reason})`) : paint('yellow', status);
}

function mostByTag(operations: readonly Operation[]): string[] {
  const groups = byTag(operations).sort((a, b) => b.members.length - a.members.length);
  if (groups.length < 2) return [];
  const counts = groups.map(({ tag, members }) => `${reveal(tag || HEADINGS.noTag)} ${digits(members.length)}`);
  return [`  By tag: ${counts.slice(0, MOST_TAGS).join(', ')}${groups.length > MOST_TAGS ? ', …' : ''}`];
}

function columns<Row extends OperationName>(rows: readonly Row[], last: (row: Row) => string): string[] {
  const cells = rows.map((row) => [reveal(row.method), reveal(row.path), last(row)]);
  const methodWidth = Math.max(0, ...cells.map(([method]) => method.length));
  const longest = Math.max(0, ...cells.map(([, path]) => path.length));
  const pathWidth = longest > WIDEST_PATH ? 0 : longest;
  return cells.map(([method, path, rest]) => `${method.padEnd(methodWidth)}  ${path.padEnd(pathWidth)}  ${rest}`);
}
