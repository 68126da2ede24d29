import { hasMethods } from '../../values/client-marks';
import { isThenable } from '../../values/kind';
import { type Capture, STREAMED, sentContent } from '../capture';
import { asBytes } from '../decode/text';
import { rawPairs } from '../headers';
import type { Foreign } from './client';

/** Fastify's `inject`, from light-my-request. It is watched as any other function is. */
export function captureInjection({ raw: { res, req = res.req }, statusCode, headers, rawPayload }: Foreign): Capture {
  return {
    method: req.method,
    url: req.originalUrl ?? req.url,
    status: statusCode,
    headers,
    content: rawPayload ? { bytes: asBytes(rawPayload) as Uint8Array, asSent: true } : STREAMED,
    // The app's hooks and schemas change `headers`.
    requestHeaders: rawPairs(req.rawHeaders),
    requestContent: req._lightMyRequest && sentContent(req._lightMyRequest.payload),
  };
}

/** What `inject` gives with no callback: a promise that further calls may still add to. */
export function isInjection(result: unknown): boolean {
  return isThenable(result) && hasMethods(result, 'end', 'payload');
}

/** Has such a chain settle as `watch` would have it, whichever way it is started. */
export function watchInjection(chain: Foreign, settle: (pending: unknown) => Promise<unknown>): Foreign {
  const { end } = chain;
  let watched: Promise<unknown> | undefined;
  const start = (): Foreign => (watched ??= settle(end.call(chain)));
  for (const name of ['then', 'catch', 'finally']) chain[name] = (...args: unknown[]) => start()[name](...args);
  // The chain calls this itself, on the next tick, if nothing else has started it.
  chain.end = (callback?: Callback) => (callback ? callBack(start(), callback) : start());
  return chain;
}

type Callback = (error: unknown, response?: unknown) => void;

export function callBack(pending: Promise<unknown>, callback: Callback): void {
  pending.then((response) => callback(null, response), callback);
}
