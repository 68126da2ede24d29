import { isUtf8 } from 'node:buffer';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { cannotRead, positionOf } from './syntax-error';

/** The text of a file in UTF-8, or in UTF-16 with a byte-order mark, as PowerShell saves it. */
export function decodeFile(bytes: Buffer, name: string): string {
  const text = legacyHookDecode(bytes);
  // In any other encoding, text comes out with U+FFFD for its bad bytes, or with zeros.
  const bad = text.includes('\ufffd') && !isUtf8(bytes) ? text.indexOf('\ufffd') : text.indexOf('\0');
  if (bad < 0) return text;
  throw cannotRead(name, `line ${positionOf(text, bad).line + 1} is not valid UTF-8. Save it as UTF-8`);
}
