// The drift file is a stored format: every later release must read what this one writes.

import { anyOf, anything, conforms, integer, optional, ratify, SchemaError, string } from '@ratify/core';
import { show } from '@ratify/core/engine';
import { isJsonObject } from '../../json/is-json-object';
import { compareEntries, type Entry, keyOf, UNREADABLE } from './entry';

const VERSION = 1;

const [TEXT, SIDE] = [string({ minLength: 1 }), anyOf('response', 'request')];
/** The keys of an entry, apart from `found`, which one for a mistake lacks. */
export const ENTRY = { at: TEXT, in: SIDE, rule: TEXT, status: optional('5XX'), note: optional(String) };

/** The entries of a parsed drift file. `name` is what an error calls it. */
export function readEntries(file: unknown, name: string): Entry[] {
  const refuse = (problem: string): SchemaError => new SchemaError(`Cannot read ${name}: ${problem}`);
  if (conforms(file, { version: integer({ min: VERSION + 1 }) }, { extraKeys: 'allow' })) {
    throw refuse(`it is of version ${file.version}, and this release reads version ${VERSION}. Upgrade ratify-schema`);
  }
  const [problem] = ratify(file, { version: VERSION, accepted: [anything] }).messages;
  if (problem !== undefined) throw refuse(problem);

  const ofMismatch = { ...ENTRY, found: String };
  return (file as { accepted: unknown[] }).accepted.map((entry, index) => {
    const schema = isJsonObject(entry) && entry.rule === UNREADABLE ? ENTRY : ofMismatch;
    if (conforms(entry, schema)) return { ...(entry as Entry) };
    const at = isJsonObject(entry) && typeof entry.at === 'string' ? `, for ${show(entry.at)},` : '';
    throw refuse(`entry ${index + 1}${at} is wrong. ${ratify(entry, schema).messages.join('; ')}`);
  });
}

/** The same entries always give the same text. One that is listed twice, as after a merge, keeps both notes. */
export function toDriftText(entries: readonly Entry[]): string {
  const distinct = new Map<string, Entry>();
  for (const { at, in: side, rule, found, status, note } of entries) {
    const entry = { at, in: side, rule, found, status };
    const notes = new Set([distinct.get(keyOf(entry))?.note, note].filter((one) => one !== undefined));
    distinct.set(keyOf(entry), { ...entry, note: notes.size > 0 ? [...notes].join(' ') : undefined });
  }
  return `${JSON.stringify({ version: VERSION, accepted: [...distinct.values()].sort(compareEntries) }, null, 2)}\n`;
}
