import { reveal } from '@ratify/core/engine';
import { digits, plural } from '../../run/numbers';
import { type DocumentCoverage, operationKey, type ResponseCoverage, type Share } from '../coverage';
import { gapsOf } from '../fields/gaps';
import { byTag, type Operation, reportsOf } from './report';
import { barOf, HEADINGS, lackOf, percentOf, reasonOf, sentenceOf } from './words';

/** A longer table starts folded. */
const MOST_UNFOLDED = 20;
/** GitHub refuses a job summary of more than 1 MiB. */
const MOST_ROWS = 2000;
const MOST_GAPS = 200;

export function toMarkdown(documents: readonly DocumentCoverage[]): string {
  const blocks = reportsOf(documents).flatMap(({ title, source, totals, fields, ...report }) => {
    const tags = byTag(report.operations).map(({ tag, totals }) => [
      text(tag || HEADINGS.noTag),
      `${digits(totals.covered)} of ${digits(totals.total)}`,
      `${barOf(totals, 10).join('')} ${percentOf(totals)}`,
    ]);
    const notCovered = report.notCovered.map((operation) => statusRow(operation, operation.gaps));
    const drifted = report.drifted.map((operation) => statusRow(operation, operation.drifted));
    const seen = report.undocumented.map((one) => [code(operationKey(one)), text(one.status), digits(one.count)]);
    const gaps = fields ? gapsOf(fields) : [];
    const gapRows = gaps.map((gap) => [code(gap.group.name), lackOf(gap, code), digits(gap.size), code(gap.response)]);
    return [
      `## API coverage: ${text(title)}`,
      `${figure(totals, 'response')} · ${code(source)}`,
      ...(fields ? [figure(fields.share(), 'field')] : []),
      ...table('By tag', ['Tag', 'Covered', 'Share'], tags.length > 1 ? tags : []),
      ...table(HEADINGS.notCovered, ['Operation', 'Statuses'], notCovered),
      ...table(HEADINGS.drifted, ['Operation', 'Statuses'], drifted),
      ...table(HEADINGS.undocumented, ['Operation', 'Status', 'Times'], seen),
      ...table(HEADINGS.unreadable, ['Path'], report.unreadable.map(nameRow)),
      ...table(HEADINGS.gaps, ['Schema', 'Gap', 'Fields', 'In'], gapRows, MOST_GAPS),
      ...table(HEADINGS.unreadableFields, ['Response'], fields?.unreadable.map(nameRow) ?? []),
    ];
  });
  return `${blocks.join('\n\n')}\n`;
}

function figure(share: Share, noun: 'response' | 'field'): string {
  return `${barOf(share, 20).join('')} **${sentenceOf(share, noun)}**`;
}

const nameRow = (name: string): string[] => [code(name)];

function statusRow(operation: Operation, responses: readonly ResponseCoverage[]): string[] {
  const statuses = responses.map((response) => {
    const reason = reasonOf(response);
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
