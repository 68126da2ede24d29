import { clientOf } from './client-marks';
import { isObject, isPlain } from './kind';
import { unlessThrown } from './unless-thrown';

/** Marks plain data as a response. Every copy of the package gets the same symbol. */
export const RESPONSE: unique symbol = Symbol.for('ratify.response');

/** On a response from `watch`, a function that gives what it saw. Printing does not call it, and so shows no credential. */
export const WATCHED: unique symbol = Symbol.for('ratify.watched');

/** Whether a value is a client's response, or what `readResponse` or `watch` has marked as one. */
export function isResponse(value: unknown): boolean {
  if (!isObject(value)) return false;
  return (
    unlessThrown(() => 'headers' in value && (RESPONSE in value || WATCHED in value || !!clientOf(value))) ?? false
  );
}

/** The keys that a response may have as plain data. */
export const RESPONSE_PARTS = ['method', 'url', 'status', 'headers', 'body', 'text', 'request', 'redirected'];

/** Whether a value has the form of a response that a user wrote as plain data. A body may have that form too. */
export function hasResponseForm(value: unknown): value is object {
  try {
    if (!isObject(value) || !('headers' in value) || !isPlain(value)) return false;
    const hasOnlyParts = Object.keys(value).every((key) => RESPONSE_PARTS.includes(key));
    return hasOnlyParts && ('body' in value || 'text' in value) && Number.isInteger(Reflect.get(value, 'status'));
  } catch {
    return false;
  }
}

export function statusOf(response: object): number {
  const { status, statusCode } = response as { status?: number | (() => number); statusCode: number };
  return typeof status === 'function' ? status.call(response) : (status ?? statusCode);
}

/** What a response schema has learnt of a response, for the heading of a message. */
export interface ResponseNote {
  /** Such as `GET /users/{id}`. */
  operation: string | undefined;
  readonly status: number;
  /** The schema is for another response, such as one with another status, and went no further. */
  isCutShort: boolean;
  /** What the response is held to, if the heading is not to call it "the schema". */
  against?: string;
  /** Set by a document: from 0 to 1, how far the response is its own to judge, though its check was cut short. */
  claim?: number;
}

type Read = ReadonlyMap<unknown, ResponseNote>;

/**
 * A value that is safe to print and to keep. A response holds credentials and a client's sockets, so its status
 * stands for it. `read` has those that a response schema took, which may be plain data that nothing else gives away.
 */
export function withoutResponses(value: unknown, read: Read | undefined): unknown {
  const own = standIn(value, read);
  if (read === undefined || own !== value || !isObject(value)) return own;
  let known = searched.get(read);
  if (known?.responses !== read.size) {
    known = { responses: read.size, results: new WeakMap() };
    searched.set(read, known);
  }
  if (!known.results.has(value)) known.results.set(value, withStandIns(value, read));
  return known.results.get(value);
}

/** An object may be the parent of thousands of faults, so it is searched once, until another response is read. */
const searched = new WeakMap<Read, { readonly responses: number; readonly results: WeakMap<object, unknown> }>();

function standIn(value: unknown, read: Read | undefined): unknown {
  // A standard `Response` prints as its class, and the advice to read its body depends on that.
  const isHidden = read?.has(value) || (isResponse(value) && !('clone' in (value as object)));
  return isHidden ? { status: statusOf(value as object), headers: {}, [RESPONSE]: true } : value;
}

function withStandIns(value: object, read: Read): unknown {
  if (Array.isArray(value))
    return value.some((item) => read.has(item)) ? value.map((item) => standIn(item, read)) : value;
  const entries = isPlain(value) ? Object.entries(Object.getOwnPropertyDescriptors(value)) : [];
  if (!entries.some(([, held]) => read.has(held.value))) return value;
  return Object.fromEntries(entries.map(([key, held]) => [key, standIn(held.value, read)]));
}
