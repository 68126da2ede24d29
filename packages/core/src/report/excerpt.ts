import type { Excerpt } from '../check/faults/response-problem';
import { withSentIntegers } from '../values/as-sent';
import { isPlain } from '../values/kind';
import { byKind } from '../values/looks-generated';
import { showKey, typeName } from '../values/show';
import { clip, quote, reveal, slice } from '../values/text';
import { unlessThrown } from '../values/unless-thrown';

const ROOM = 200;
const LEVELS = 3;
/** More than there is room for. */
const MOST_KEYS = 30;

/** Where an error page goes on to a stack trace, whose paths differ between machines. */
const STACK_FRAME = /(?:\n|\\n|<br>)(?:[ \t]|&nbsp;){1,8}at /;

const LOOPBACK = /(?:\b127\.0\.0\.1|\blocalhost|\[::1?\]):\d+/g;

/** The start of a body. It is made from the decoded value, as some clients keep nothing else. */
export function quoteBody({ value, sent }: Excerpt): string {
  if (ArrayBuffer.isView(value)) return `(${value.byteLength} ${value.byteLength === 1 ? 'byte' : 'bytes'})`;
  const text = withoutMachine(typeof value === 'string' ? value : toJson(sent ? withSentIntegers(value, sent) : value));
  const start = slice(text, 0, ROOM + 50).split(STACK_FRAME, 1)[0];
  const shown = slice(start, 0, ROOM);
  return (typeof value === 'string' ? quote(shown) : reveal(shown)) + (shown.length < text.length ? '…' : '');
}

/** A body's keys and types, with none of its text. A list is given by its first item. */
export function outlineBody({ value }: Excerpt): string {
  return typeof value === 'string' ? '(text)' : clip(outline(value, 0), ROOM);
}

function outline(value: unknown, level: number): string {
  if (ArrayBuffer.isView(value)) return '(bytes)';
  if (Array.isArray(value)) return `[${value.length === 0 ? '' : level < LEVELS ? outline(value[0], level + 1) : '…'}]`;
  if (!isPlain(value)) return value === null ? 'null' : typeName(value).replace(/^./, (first) => first.toUpperCase());
  const keys = Object.keys(value).slice(0, MOST_KEYS);
  if (keys.length === 0 || level === LEVELS) return keys.length === 0 ? '{}' : '{ … }';
  return `{ ${keys.map((key) => `${showKey(byKind(key))}: ${outline(value[key], level + 1)}`).join(', ')} }`;
}

/** A decoded body as JSON, less its files. `JSON.stringify` cannot write a bigint, so each goes through as marked text. */
function toJson(value: unknown): string {
  const replace = (_: string, part: unknown): unknown =>
    ArrayBuffer.isView(part) ? '(bytes)' : typeof part === 'bigint' ? `\0${part}\0` : part;
  const json = unlessThrown(() => JSON.stringify(value, replace) ?? '') ?? '(not JSON)';
  return json.replace(/"\\u0000(-?\d+)\\u0000"/g, '$1');
}

/** An error page may quote its own address and the path of a file, which differ between runs and machines. */
function withoutMachine(text: string): string {
  const folder = (Reflect.get(globalThis, 'process') as { cwd?(): string } | undefined)?.cwd?.() ?? '';
  // A folder at the top, such as /app, is as likely to be a part of a URL.
  const spellings = /[^/\\][/\\]/.test(folder) ? [folder, JSON.stringify(folder).slice(1, -1)] : [];
  return spellings.reduce((rest, each) => rest.replaceAll(each, '.'), text).replace(LOOPBACK, '[host]');
}
