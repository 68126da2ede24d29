import { digits, plural } from '../../run/numbers';
import type { DocumentCoverage, ResponseState, Share, Totals } from '../coverage';
import type { Gap } from '../fields/gaps';

// What the terminal, the Markdown and the page all say in the same way.

export const NO_TAG = 'No tag';

/** Rounded down, so that only all of it reads as 100%. */
export function percentOf({ covered, total }: Share): string {
  return total === 0 ? '–' : `${Math.floor((covered * 1000) / total) / 10}%`;
}

export function fieldSentenceOf(share: Share): string {
  if (share.total === 0) return 'No fields to cover';
  return `${digits(share.covered)} of ${plural(share.total, 'field')} covered (${percentOf(share)})`;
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

export function sentenceOf(totals: Totals): string {
  const { covered, total, drifted, ignored } = totals;
  const main =
    total === 0
      ? 'No responses to cover'
      : `${digits(covered)} of ${plural(total, 'response')} covered (${percentOf(totals)})`;
  return [
    main,
    ...(drifted > 0 ? [`${digits(drifted)} only by accepted drift`] : []),
    ...(ignored > 0 ? [`${digits(ignored)} ignored`] : []),
  ].join(', ');
}

/** A bar of text. It is empty only for none, and full only for all. */
export function barOf({ covered, total }: Share, width: number): [filled: string, rest: string] {
  const filled = covered === 0 ? 0 : Math.max(1, Math.floor((covered * width) / total));
  return ['█'.repeat(filled), '░'.repeat(width - filled)];
}

export function titleOf({ title }: DocumentCoverage): string {
  return title || 'Untitled';
}

/** Where a document came from. Parsed ones with one title are told apart by their digests. */
export function sourceOf(document: DocumentCoverage, all: readonly DocumentCoverage[]): string {
  if (document.file !== null) return document.file;
  const hasNamesake = all.some((other) => other !== document && other.file === null && other.title === document.title);
  return hasNamesake ? `parsed document ${document.digest?.slice(0, 7) ?? ''}`.trim() : 'parsed document';
}

/** Why a response is not covered though a test reached it. */
export const REASONS: Partial<Record<ResponseState, string>> = {
  failed: 'failed',
  unreadable: 'its schema could not be read',
};

export const GAPS = 'Largest gaps in fields';

export const UNREADABLE_FIELDS = 'May have more fields, as their schemas cannot all be read';

export const DRIFTED = 'Covered only by accepted drift';

export const UNREADABLE = 'Not covered, as their operations cannot be read';
