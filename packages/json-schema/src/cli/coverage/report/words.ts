import { digits, plural } from '../../run/numbers';
import { type ResponseCoverage, responseState, type Share, type Totals } from '../coverage';
import type { Gap } from '../fields/gaps';

// What the terminal, the Markdown and the page all say in the same way.

export const HEADINGS = {
  noTag: 'No tag',
  notCovered: 'Not covered',
  drifted: 'Covered only by accepted drift',
  undocumented: 'Seen, but not documented',
  unreadable: 'Not covered, as their operations cannot be read',
  gaps: 'Largest gaps in fields',
  unreadableFields: 'May have more fields, as their schemas cannot all be read',
};

/** Rounded down, so that only all of it reads as 100%. */
export function percentOf({ covered, total }: Share): string {
  return total === 0 ? '–' : `${Math.floor((covered * 1000) / total) / 10}%`;
}

export function sentenceOf(share: Share & Partial<Totals>, noun: 'response' | 'field'): string {
  const { covered, total, drifted, ignored } = share;
  return [
    total === 0 ? `No ${noun}s to cover` : `${digits(covered)} of ${plural(total, noun)} covered (${percentOf(share)})`,
    ...(drifted ? [`${digits(drifted)} only by accepted drift`] : []),
    ...(ignored ? [`${digits(ignored)} ignored`] : []),
  ].join(', ');
}

const VERBS = { property: 'never held', value: 'never was', member: 'never met' };
/** A gap names its first field, and then as many as fit in this many characters. */
const ROOM_FOR_NAMES = 60;

/** As in `never held bio, address`. `write` is given the names from the document. */
export function lackOf({ group, fields }: Gap, write = (name: string) => name): string {
  let room = ROOM_FOR_NAMES;
  const shown = fields.filter(({ name }, index) => {
    room -= name.length + 2;
    return index === 0 || room >= 0;
  });
  const names = shown.map(({ name }) => write(name || '""'));
  const rest = fields.length - names.length;
  return `${VERBS[group.kind]} ${names.join(', ')}${rest > 0 ? ` and ${digits(rest)} more` : ''}`;
}

/** A bar of text. It is empty only for none, and full only for all. */
export function barOf({ covered, total }: Share, width: number): [filled: string, rest: string] {
  const filled = covered === 0 ? 0 : Math.max(1, Math.floor((covered * width) / total));
  return ['█'.repeat(filled), '░'.repeat(width - filled)];
}

/** Why a response is not covered though a test reached it. */
export function reasonOf(response: ResponseCoverage): string | undefined {
  const state = responseState(response);
  return state === 'failed' ? state : state === 'unreadable' ? 'its schema could not be read' : undefined;
}
