import { LISTED } from '../check/faults/groups';
import type { Fault } from '../check/faults/problem';
import type { Inspection } from '../check/inspect';
import type { Mismatch } from '../schema/mismatch';
import { showPath } from '../values/path';
import { withoutResponses } from '../values/response';
import { clip, reveal } from '../values/text';
import { hints } from './hints';
import { masked } from './mask';
import { count } from './phrases';
import { printBriefly } from './print';
import { byKinds, quotable, showFound } from './quoting';
import { toLine, toMismatch } from './to-mismatch';

const MOST_LINES = 60;
const MOST_CHARACTERS = 6000;
const LONGEST_LINE = 1000;

/** Room that is kept for the heading, the line that says what is left out, a hint, and a note from an adapter. */
const SPARE_LINES = 8;
const SPARE_CHARACTERS = 500;

/** A mismatch that the message shows. */
export interface Shown {
  /** It has been through `quotable`. */
  readonly fault: Fault;
  /** The same fault as it was found, for a diff to quote its neighbours. */
  readonly found: Fault;
  readonly mismatch: Mismatch;
  readonly lines: readonly string[];
  /** How many mismatches the lines stand for. */
  readonly covers: number;
}

export function showFaults({ faults }: Inspection): Shown[] {
  const entries = (faults.groups?.all ?? []).flatMap((group) =>
    group.first.slice(0, group.count > LISTED ? 1 : undefined).map((found) => ({ found, group })),
  );
  const shown: Shown[] = [];
  let lineCount = SPARE_LINES;
  let length = SPARE_CHARACTERS;
  for (const { found, group } of entries.sort((a, b) => a.found.order - b.found.order)) {
    const fault = quotable(found);
    const mismatch = toMismatch(fault);
    const lines = [`  ${clip(toLine(mismatch), LONGEST_LINE)}`];
    const covers = group.count > LISTED ? group.count : 1;
    const shared = fault.path.map((step, index) => (group.steps[index] === undefined ? '*' : step));
    if (covers > 1) lines.push(clip(`    and ${covers - 1} more at ${showPath(shared)}`, LONGEST_LINE));
    lineCount += lines.length;
    length += lines.join('\n').length + 1;
    if (lineCount > MOST_LINES || length > MOST_CHARACTERS) break;
    shown.push({ fault, found, mismatch, lines, covers });
  }
  return shown;
}

export function failureMessage(inspection: Inspection, shown: readonly Shown[]): string {
  const { total } = inspection.faults;
  const lines = shown.flatMap((each) => each.lines);
  const left = shown.reduce((rest, { covers }) => rest - covers, total);
  if (left > 0) lines.push(`  … and ${count(left, 'more mismatch', 'more mismatches')}, not shown`);
  return [
    `${subject(inspection)} does not conform to ${inspection.responses?.get(inspection.value)?.against ?? 'the schema'} (${count(total, 'mismatch', 'mismatches')})`,
    lines.join('\n'),
    ...hints(inspection).map((hint) => `Hint: ${hint}`),
  ].join('\n\n');
}

/** The first mismatches on one line. */
export function failureReason({ faults }: Inspection, shown: readonly Shown[]): string {
  const lines = shown.slice(0, LISTED).map(({ mismatch }) => clip(toLine(mismatch), 300));
  const left = faults.total - lines.length;
  return lines.concat(left > 0 ? `and ${left} more` : []).join('; ');
}

/** For a value that conforms under `.not`. */
export function conformingMessage(inspection: Inspection): string {
  const secrets = inspection.secrets();
  const { showSecrets = false, quoteValues = true } = inspection.options;
  const found = withoutResponses(inspection.value, inspection.responses);
  const value = showFound(showSecrets ? found : secrets.value(found), { quoteValues });
  const safe = showSecrets ? inspection.node : masked(inspection.node, [], secrets);
  const schema = printBriefly(quoteValues ? safe : masked(safe, [], byKinds(undefined)));
  return `${subject(inspection)} conforms to the schema, but was expected not to\n\n  value:  ${value}\n  schema: ${schema}`;
}

function subject({ value, responses }: Inspection): string {
  const note = responses?.get(value);
  if (note === undefined) return 'Value';
  return note.operation === undefined
    ? 'Response'
    : `Response to ${reveal(clip(note.operation, 200))} (${note.status})`;
}
