import { withSentIntegers } from '../values/as-sent';
import { quote, reveal, slice } from '../values/text';
import type { Body } from './decode/body';
import { asBytes } from './decode/text';
import { blank, toText } from './secrets';

const ROOM = 200;

/** Where an error page goes on to a stack trace, whose paths differ between machines. */
const STACK_FRAME = /(?:\n|\\n|<br>)(?:[ \t]|&nbsp;){1,8}at /;

const LOOPBACK = /(?:\b127\.0\.0\.1|\blocalhost|\[::1?\]):\d+/g;

/**
 * The start of a body, to print. It is made from the decoded value, as some clients keep nothing else.
 * `secrets` are blanked, since servers quote a token that they refuse.
 */
export function excerptOf(body: Body, secrets: readonly string[]): string | undefined {
  if (body.kind === 'none') return '';
  if (body.unavailable) return undefined;
  const value = body.malformed?.text ?? body.value;
  const bytes = asBytes(value);
  if (bytes) return `(${bytes.length} ${bytes.length === 1 ? 'byte' : 'bytes'})`;
  const whole = typeof value === 'string' ? value : body.sent ? toTextAsSent(body) : toText(value);
  const text = withoutMachine(blank(whole, secrets));
  const start = slice(text, 0, ROOM + 50).split(STACK_FRAME, 1)[0];
  const shown = slice(start, 0, ROOM);
  return (typeof value === 'string' ? quote(shown) : reveal(shown)) + (shown.length < text.length ? '…' : '');
}

/** `JSON.stringify` cannot write a bigint, so each goes through it as marked text. */
function toTextAsSent({ value, sent }: Body): string {
  const marked = (_: string, part: unknown): unknown => (typeof part === 'bigint' ? `\0${part}\0` : part);
  return JSON.stringify(withSentIntegers(value, sent), marked).replace(/"\\u0000(-?\d+)\\u0000"/g, '$1');
}

/** An error page may quote its own address and the path of a file, which differ between runs and machines. */
function withoutMachine(text: string): string {
  const folder = (Reflect.get(globalThis, 'process') as { cwd?(): string } | undefined)?.cwd?.() ?? '';
  // A folder at the top, such as /app, is as likely to be a part of a URL.
  const spellings = /[^/\\][/\\]/.test(folder) ? [folder, JSON.stringify(folder).slice(1, -1)] : [];
  return spellings.reduce((rest, each) => rest.replaceAll(each, '.'), text).replace(LOOPBACK, '[host]');
}
