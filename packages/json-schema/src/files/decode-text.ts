import { isUtf8 } from 'node:buffer';
import { SchemaError } from '@ratify/core';
import { quote } from '@ratify/core/engine';

/** The text of a file in UTF-8, UTF-16 or UTF-32, told apart as YAML does: by a byte-order mark, or by zero bytes. */
export function decodeFile(bytes: Buffer, name: string): string {
  const head = bytes.toString('hex', 0, 4);
  const refuse = (problem: string): SchemaError =>
    new SchemaError(`Cannot read ${quote(name)}: ${problem}. Save it as UTF-8`);
  let text: string;
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(head)) {
    const points = bytes.length % 4 === 0 ? codePoints(bytes, head.endsWith('0000')) : undefined;
    if (!points || points.some((point) => point > 0x10ffff)) throw refuse('it is not valid UTF-32');
    text = points.map((point) => String.fromCodePoint(point)).join('');
  } else if (/^(fffe|feff|..00|00..)/.test(head)) {
    if (bytes.length % 2 !== 0) throw refuse('it is not valid UTF-16');
    text = (/^(feff|00)/.test(head) ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
  } else {
    text = bytes.toString('utf8', head.startsWith('efbbbf') ? 3 : 0);
    // Bad bytes decode to U+FFFD, which is much quicker to look for.
    if (text.includes('\ufffd') && !isUtf8(bytes)) throw refuse(`line ${firstBadLine(bytes)} is not valid UTF-8`);
  }
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}

function codePoints(bytes: Buffer, littleEndian: boolean): number[] {
  return Array.from({ length: bytes.length / 4 }, (_, index) =>
    littleEndian ? bytes.readUInt32LE(index * 4) : bytes.readUInt32BE(index * 4),
  );
}

function firstBadLine(bytes: Buffer): number {
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1;
}
