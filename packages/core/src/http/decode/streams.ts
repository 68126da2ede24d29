import { unlessThrown } from '../../values/unless-thrown';
import { decodeText } from './text';

/** Thrown by a parser. `text` is the part of the body that it could not read. */
export class Malformed {
  constructor(
    readonly format: string,
    readonly text: string,
  ) {}
}

/** Bytes that are not valid in their charset make JSON malformed, though it would parse with U+FFFD in their place. */
export function parseText(bytes: Uint8Array, charset: string | undefined, isJson: boolean): string {
  const text = unlessThrown(() => decodeText(bytes, charset, isJson));
  if (text !== undefined) return text;
  const lenient = unlessThrown(() => decodeText(bytes, charset));
  if (lenient === undefined) throw new Malformed('text, in a charset that is known', decodeText(bytes));
  throw new Malformed('JSON, with bytes that are valid in its charset', lenient);
}

export function parseJson(text: string, format = 'JSON'): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The engine's own words differ between versions of Node, and a message must not.
    throw new Malformed(format, text);
  }
}

/** The values of NDJSON or JSON Lines, or with `separator` those of `json-seq` (RFC 7464), and the JSON of their list. */
export function parseSequence(text: string, separator: '\n' | '\x1e'): { value: unknown[]; json: string } {
  const pieces = text.split(separator);
  if (separator === '\x1e' && pieces[0].trim() !== '') throw new Malformed('JSON after a record separator', text);
  const records = pieces.filter((piece) => /[^ \t\r\n]/.test(piece));
  const value = records.map((record, index) => parseJson(record, `JSON in item ${index}`));
  return { value, json: `[${records.join()}]` };
}

/** An event has only the fields that were sent for it. */
export interface ServerEvent {
  data?: string;
  event?: string;
  id?: string;
  retry?: number;
}

/**
 * Follows the HTML standard: comments, unknown fields, a block without data and an unfinished one give no event.
 * But a stream that gives no event at all may hold only what keeps a connection alive, or any text would pass as one.
 */
export function parseEvents(text: string): ServerEvent[] {
  const events: ServerEvent[] = [];
  let current: ServerEvent = {};
  const lines = text.split(/\r\n|\n|\r/);
  for (const line of lines.slice(0, -1)) {
    if (line === '') {
      if (current.data !== undefined) events.push(current);
      current = {};
      continue;
    }
    const [field] = line.split(':', 1);
    const value = line.slice(field.length + 1).replace(/^ /, '');
    if (field === 'data') current.data = current.data === undefined ? value : `${current.data}\n${value}`;
    else if (field === 'event' || (field === 'id' && !value.includes('\0'))) current[field] = value;
    else if (field === 'retry' && /^\d+$/.test(value)) current.retry = Number(value);
  }
  if (events.length > 0 || lines.every((line) => /^(?:event|id|retry|\s*)(?::|$)/.test(line))) return events;
  const hasData = lines.some((line) => /^data(?::|$)/.test(line));
  throw new Malformed(hasData ? 'events, each with a blank line after it' : 'events', text);
}

/** The JSON of a list of events, as if each `data` that is JSON had been written in place. */
export function eventsAsJson(events: readonly ServerEvent[]): string {
  // Most text that is not JSON shows it at once, which spares an exception.
  const isJson = (data: string): boolean =>
    /^\s*[[{\d-]/.test(data) && unlessThrown(() => JSON.parse(data)) !== undefined;
  return `[${events.map(({ data = '' }) => (isJson(data) ? `{"data":${data}}` : '{}')).join()}]`;
}
