import { isPlain, isThenable } from '../../values/kind';
import { unlessThrown } from '../../values/unless-thrown';
import { type Capture, STREAMED, sentContent } from '../capture';
import { asBytes } from '../decode/text';
import { readHeaders } from '../headers';
import { uploadIn } from '../uploads';
import { type Call, type Foreign, hasMethods, type Reader, type Watcher, type Witness } from './client';
import { withShortcuts } from './shortcuts';

export const gotReader: Reader = { capture };

export const gotWatcher: Watcher = { isClient: (client) => hasMethods(client, 'extend', 'stream', 'paginate'), send };

function capture(response: Foreign): Capture {
  const { options } = response.request;
  return {
    method: options.method,
    redirected: response.redirectUrls?.length > 0,
    url: response.url,
    status: response.statusCode,
    // The headers are copied, as a hook or a retry may change them.
    headers: readHeaders(response.headers),
    content: response.rawBody ? { bytes: asBytes(response.rawBody) as Uint8Array } : STREAMED,
    requestHeaders: readHeaders(options.headers),
    requestContent: sentContent(options.body),
  };
}

function send({ args, run }: Call, witness: Witness): unknown {
  const upload = unlessThrown(() => uploadIn(args));
  const see = async (response: Foreign): Promise<unknown> => {
    await witness.see(response, { captured: capture(response), upload });
    return response;
  };
  // A call's own hooks come after those of its instance. So one that runs earlier puts `see` before them all.
  const putFirst = ({ hooks }: Foreign): void => {
    if (!hooks.afterResponse.includes(see)) hooks.afterResponse = [see, ...hooks.afterResponse];
  };
  const at = isPlain(args[0]) && args[1] === undefined ? 0 : 1;
  const { hooks } = args[at] ?? {};
  const options = { ...args[at], hooks: { ...hooks, beforeRequest: [putFirst, ...(hooks?.beforeRequest ?? [])] } };
  const result = run([...args.slice(0, at), options, ...args.slice(at + 1)]);
  // The error for a body that is cut off has a response too, and passes through as any network error does.
  const onUnseen = (response: Foreign): unknown => response.complete === false || see(response);
  // With `isStream` there is no promise, and the stream goes unchecked.
  return isThenable(result) ? withShortcuts(witness.settle(result, onUnseen), result) : result;
}
