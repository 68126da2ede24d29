import { isPlain, isThenable } from '../../values/kind';
import { type Capture, STREAMED, sentContent } from '../capture';
import type { Content } from '../decode/body';
import { asBytes } from '../decode/text';
import { rawPairs, readHeaders } from '../headers';
import type { WatchedCall } from '../watched-call';
import type { Call, Foreign } from './client';
import { withShortcuts } from './shortcuts';

export function captureGot(response: Foreign): Capture {
  const { options } = response.request;
  const bytes = asBytes(response.rawBody);
  return {
    method: options.method,
    redirected: response.redirectUrls?.length > 0,
    url: response.url,
    status: response.statusCode,
    // got deletes `Content-Encoding` from `headers`, and a hook may change others. A cached response has only those.
    headers: response.rawHeaders?.length > 0 ? rawPairs(response.rawHeaders) : readHeaders(response.headers),
    content: bytes ? { bytes, asSent: !options.decompress } : STREAMED,
    requestHeaders: readHeaders(options.headers),
    requestContent: requestContent(options),
  };
}

/** Since version 12, got has made `json` or `form` into `body` by the time that it sends. */
function requestContent({ body, json, form, stringifyJson }: Foreign): Content {
  if (json !== undefined) return { text: stringifyJson(json) };
  return form === undefined ? sentContent(body) : { text: String(new URLSearchParams(form)) };
}

export function sendGot({ args, run }: Call, watched: WatchedCall): unknown {
  const see = (response: Foreign): Promise<unknown> => watched.see(response).then(() => response);
  // A call's own hooks come after those of its instance. So one that runs earlier puts `see` before them all.
  const putFirst = ({ hooks }: Foreign): void => {
    if (!hooks.afterResponse.includes(see)) hooks.afterResponse = [see, ...hooks.afterResponse];
  };
  const at = isPlain(args[0]) && args[1] === undefined ? 0 : 1;
  const { hooks } = args[at] ?? {};
  const options = { ...args[at], hooks: { ...hooks, beforeRequest: [putFirst, ...(hooks?.beforeRequest ?? [])] } };
  const result = run(Object.assign([...args], { [at]: options }));
  // The error for a body that is cut off has a response too, and passes through as any network error does.
  const onUnseen = (response: Foreign): unknown => response.complete === false || see(response);
  if (isThenable(result)) return withShortcuts(watched.settle(result, onUnseen), result);
  try {
    watched.refuse("got's isStream");
  } catch (error) {
    result.destroy();
    throw error;
  }
  return result;
}
