import { reveal } from '@ratify/core/engine';
import { digits, plural } from '../../run/numbers';
import { type Paint, painter } from '../../run/paint';
import {
  byTag,
  type DocumentCoverage,
  documentTotals,
  isDrifted,
  isNotCovered,
  type OperationCoverage,
  type OperationName,
  operationsOf,
  operationsWith,
  responseState,
  type Share,
  totalsOf,
} from '../coverage';
import { FieldCoverage } from '../fields/field-coverage';
import { gapsOf } from '../fields/gaps';
import {
  barOf,
  DRIFTED,
  fieldSentenceOf,
  GAPS,
  lackOf,
  NO_TAG,
  REASONS,
  sentenceOf,
  sourceOf,
  titleOf,
  UNREADABLE,
  UNREADABLE_FIELDS,
} from './words';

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
  const more = (count: number, noun: string): string[] =>
    count > 0 ? [paint('dim', `… and ${plural(count, `more ${noun}`)}${page ? '' : '. --out lists them all'}`)] : [];
  const section = (heading: string, rows: string[]): string[] =>
    rows.length > 0 ? ['', `  ${paint('bold', heading)}`, ...rows.map((row) => `    ${row}`)] : [];
  const figure = (share: Share, sentence: string): string => {
    const [filled, rest] = barOf(share, BAR_WIDTH);
    return `  ${paint('green', filled)}${paint('dim', rest)}  ${sentence}`;
  };
  const fieldSections = (fields: FieldCoverage): string[] => {
    const gaps = gapsOf(fields);
    return [
      ...section(GAPS, [
        ...gaps
          .slice(0, MOST_GAPS)
          .flatMap((gap) => [
            `${reveal(gap.group.name)}  ${lackOf(gap, (name) => paint('yellow', reveal(name)))}`,
            paint('dim', `  ${plural(gap.size, 'field')}, in ${reveal(gap.response)}`),
          ]),
        ...more(gaps.length - MOST_GAPS, 'gap'),
      ]),
      ...section(UNREADABLE_FIELDS, [
        ...fields.unreadable.slice(0, MOST_ROWS).map(reveal),
        ...more(fields.unreadable.length - MOST_ROWS, 'response'),
      ]),
    ];
  };

  const lines = documents.flatMap((document) => {
    const totals = documentTotals(document);
    const fields = FieldCoverage.of(document);
    const { undocumented, unreadable = [] } = document;
    const [shown, hidden] = chooseRows(operationsOf(document).filter(({ responses }) => responses.some(isNotCovered)));
    const drifted = operationsWith(document, isDrifted);
    return [
      '',
      `${paint('bold', `API coverage: ${reveal(titleOf(document))}`)} ${paint('dim', `(${reveal(sourceOf(document, documents))})`)}`,
      figure(totals, sentenceOf(totals)),
      ...(fields ? [figure(fields.share(), fieldSentenceOf(fields.share()))] : []),
      ...section('Not covered', [
        ...columns(shown, (operation) => statusesOf(operation, paint)),
        ...more(hidden.length, 'operation'),
        ...mostByTag(hidden).map((line) => paint('dim', line)),
      ]),
      ...section(DRIFTED, [
        ...columns(drifted.slice(0, MOST_ROWS), ({ responses }) =>
          responses.map(({ status }) => reveal(status)).join(', '),
        ),
        ...more(drifted.length - MOST_ROWS, 'operation'),
      ]),
      ...section('Seen, but not documented', [
        ...columns(
          undocumented.slice(0, MOST_ROWS),
          ({ status, count }) => `${paint('red', reveal(status))} ${paint('dim', `(${plural(count, 'time')})`)}`,
        ),
        ...more(undocumented.length - MOST_ROWS, 'response'),
      ]),
      ...section(UNREADABLE, [
        ...unreadable.slice(0, MOST_ROWS).map(reveal),
        ...more(unreadable.length - MOST_ROWS, 'path'),
      ]),
      ...(fields ? fieldSections(fields) : []),
    ];
  });
  return [...lines, ...(page ? ['', `Full report: ${reveal(page)}`] : []), ''].join('\n');
}

/** Where not all fit, those that the suite has failed come first, and then those that it has begun on. */
function chooseRows(operations: OperationCoverage[]): [shown: OperationCoverage[], hidden: OperationCoverage[]] {
  if (operations.length <= MOST_ROWS) return [operations, []];
  const rank = ({ responses }: OperationCoverage): number => {
    const { failed, unreadable, covered } = totalsOf(responses);
    return failed + unreadable > 0 ? 0 : covered > 0 ? 1 : 2;
  };
  const ranked = [...operations].sort((a, b) => rank(a) - rank(b));
  return [ranked.slice(0, MOST_ROWS), ranked.slice(MOST_ROWS)];
}

function statusesOf({ responses }: OperationCoverage, paint: Paint): string {
  return responses
    .filter(isNotCovered)
    .map((response) => {
      const status = reveal(response.status);
      const reason = REASONS[responseState(response)];
      return reason ? paint('red', `${status} (${reason})`) : paint('yellow', status);
    })
    .join(', ');
}

function mostByTag(operations: readonly OperationCoverage[]): string[] {
  const groups = byTag(operations).sort(([, a], [, b]) => b.length - a.length);
  if (groups.length < 2) return [];
  const largest = groups.slice(0, MOST_TAGS).map(([tag, { length }]) => `${reveal(tag || NO_TAG)} ${digits(length)}`);
  return [`  By tag: ${largest.join(', ')}${groups.length > MOST_TAGS ? ', …' : ''}`];
}

function columns<Row extends OperationName>(rows: readonly Row[], last: (row: Row) => string): string[] {
  const cells = rows.map((row) => [reveal(row.method), reveal(row.path), last(row)]);
  const methodWidth = Math.max(0, ...cells.map(([method]) => method.length));
  const longest = Math.max(0, ...cells.map(([, path]) => path.length));
  const pathWidth = longest > WIDEST_PATH ? 0 : longest;
  return cells.map(([method, path, rest]) => `${method.padEnd(methodWidth)}  ${path.padEnd(pathWidth)}  ${rest}`);
}
