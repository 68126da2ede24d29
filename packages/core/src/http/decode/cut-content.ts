import { unlessThrown } from '../../values/unless-thrown';
import type { HeaderValues } from '../headers';
import type { Content } from './body';
import { decompress } from './decompress';
import { bodyKindOf, charsetOf, parseMediaType } from './media-type';
import { decodeText } from './text';

const CUT: Content = { unavailable: 'the body was cut off before its end', mayGoUnchecked: true };

/** What can be checked of a body that was cut off: the whole items of a stream, and nothing of any other body. */
export function cutContent(bytes: Uint8Array, headers: HeaderValues): Content {
  const type = parseMediaType(String(headers['content-type']));
  const kind = bodyKindOf(type.essence);
  if (kind !== 'events' && kind !== 'sequence') return CUT;
  const content = unlessThrown(() => decompress({ bytes, asSent: true }, String(headers['content-encoding']), true));
  const text = (content && 'bytes' in content && unlessThrown(() => decodeText(content.bytes, charsetOf(type)))) || '';
  const whole = text.slice(0, kind === 'events' ? endOfEvents(text) : endOfRecords(text, type.essence));
  return whole === '' ? CUT : { text: whole };
}

/** The index after the last blank line, which is what ends an event. */
export function endOfEvents(text: string): number {
  return Math.max(...['\n\n', '\r\r', '\n\r'].map((end) => (text.includes(end) ? text.lastIndexOf(end) + 2 : 0)));
}

/** A record of `json-seq` ends with a new line too, but may hold others. */
function endOfRecords(text: string, essence: string): number {
  if (!essence.endsWith('json-seq')) return text.lastIndexOf('\n') + 1;
  return text.endsWith('\n') ? text.length : Math.max(text.lastIndexOf('\x1e'), 0);
}
