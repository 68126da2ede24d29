import { reveal } from '@ratify/core/engine';
import { digits, plural } from '../../run/numbers';
import {
  byTag,
  type DocumentCoverage,
  documentTotals,
  isDrifted,
  isNotCovered,
  type OperationCoverage,
  operationKey,
  operationsOf,
  operationsWith,
  responseState,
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
  percentOf,
  REASONS,
  sentenceOf,
  sourceOf,
  titleOf,
  UNREADABLE,
  UNREADABLE_FIELDS,
} from './words';

/** A longer table starts folded. */
const MOST_UNFOLDED = 20;
/** GitHub refuses a job summary of more than 1 MiB. */
const MOST_ROWS = 2000;
const MOST_GAPS = 200;

export function toMarkdown(documents: readonly DocumentCoverage[]): string {
  const blocks = documents.flatMap((document) => {
    const totals = documentTotals(document);
    const operations = operationsOf(document);
    const groups = byTag(operations);
    const fields = FieldCoverage.of(document);
    return [
      `## API coverage: ${text(titleOf(document))}`,
      `${barOf(totals, 20).join('')} **${sentenceOf(totals)}** · ${code(sourceOf(document, documents))}`,
      ...(fields ? [`${barOf(fields.share(), 20).join('')} **${fieldSentenceOf(fields.share())}**`] : []),
      ...table('By tag', ['Tag', 'Covered', 'Share'], groups.length > 1 ? groups.map(tagRow) : []),
      ...table('Not covered', ['Operation', 'Statuses'], operationsWith(document, isNotCovered).map(statusRow)),
      ...table(DRIFTED, ['Operation', 'Statuses'], operationsWith(document, isDrifted).map(statusRow)),
      ...table(
        'Seen, but not documented',
        ['Operation', 'Status', 'Times'],
        document.undocumented.map((seen) => [code(operationKey(seen)), text(seen.status), digits(seen.count)]),
      ),
      ...table(UNREADABLE, ['Path'], document.unreadable?.map((path) => [code(path)]) ?? []),
      ...(fields ? fieldTables(fields) : []),
    ];
  });
  return `${blocks.join('\n\n')}\n`;
}

function fieldTables(fields: FieldCoverage): string[] {
  const gaps = gapsOf(fields).map((gap) => [
    code(gap.group.name),
    lackOf(gap, code),
    digits(gap.size),
    code(gap.response),
  ]);
  return [
    ...table(GAPS, ['Schema', 'Gap', 'Fields', 'In'], gaps, MOST_GAPS),
    ...table(
      UNREADABLE_FIELDS,
      ['Response'],
      fields.unreadable.map((name) => [code(name)]),
    ),
  ];
}

function tagRow([tag, operations]: [string, OperationCoverage[]]): string[] {
  const totals = totalsOf(operations.flatMap(({ responses }) => responses));
  const share = `${barOf(totals, 10).join('')} ${percentOf(totals)}`;
  return [text(tag || NO_TAG), `${digits(totals.covered)} of ${digits(totals.total)}`, share];
}

function statusRow(operation: OperationCoverage): string[] {
  const statuses = operation.responses.map((response) => {
    const reason = REASONS[responseState(response)];
    return reason ? `**${text(response.status)} (${reason})**` : text(response.status);
  });
  return [code(operationKey(operation)), statuses.join(', ')];
}

function table(heading: string, head: string[], rows: string[][], most = MOST_ROWS): string[] {
  if (rows.length === 0) return [];
  const lines = [head, head.map(() => '---'), ...rows.slice(0, most)].map((cells) => `| ${cells.join(' | ')} |`);
  const body = [lines.join('\n')];
  if (rows.length > most) body.push(`… and ${plural(rows.length - most, 'more row')}, in index.html.`);
  if (rows.length <= MOST_UNFOLDED) return [`### ${heading}`, ...body];
  return [`### ${heading}`, `<details><summary>${plural(rows.length, 'row')}</summary>`, ...body, '</details>'];
}

/** Renderers disagree on a backslash before a bar in a table, so the bar becomes an entity. */
function text(raw: string): string {
  return reveal(raw)
    .replace(/[\\`*_[\]<>&~$@#:!]|(?<=www)\./gi, '\\$&')
    .replaceAll('|', '&#124;');
}

function code(raw: string): string {
  return /[`|]/.test(raw) ? text(raw) : `\`${reveal(raw)}\``;
}
