import { isObject, isPlain, isThenable } from '../../values/kind';
import { type Capture, HIDDEN_BODY, keepCapture, NOTHING, sentContent } from '../capture';
import type { Content } from '../decode/body';
import { bodyKindOf, parseMediaType } from '../decode/media-type';
import { asBytes } from '../decode/text';
import { withFragment } from '../sent-request';
import { tapForm } from '../uploads';
import type { WatchedCall } from '../watched-call';
import { type Call, type Foreign, fromNodeRequest } from './client';

/** superagent is behind supertest and chai-http. */
export function sendSuperagent({ client, name, verb, args, run, alsoWatch }: Call, watched: WatchedCall): unknown {
  // `get(url, callback)` would be sent before it could be watched.
  const isRequest = name === undefined || name === 'del' || verb !== undefined;
  if (isRequest && args.length > 1 && typeof args.at(-1) === 'function') {
    return watchChain(run(args.slice(0, -1)), watched).end(args.at(-1));
  }
  const result = run(args);
  if (isChain(result)) return watchChain(result, watched);
  // An agent's `set` and the like only change its defaults, and give the agent.
  return result === client ? alsoWatch(client) : result;
}

export function captureSuperagent(response: Foreign): Capture {
  // Over HTTP/2, `frame` is Node's stream.
  const sent = fromNodeRequest(response.req?.frame ?? response.req);
  const redirected = response.redirects?.length > 0;
  return {
    ...sent,
    url: withFragment(sent.url, response.request?.url, redirected),
    redirected,
    status: response.status,
    headers: response.headers,
    content: responseContent(response),
    requestContent: requestContent(response),
  };
}

function responseContent({ text, body, files, headers, buffered, request }: Foreign): Content {
  const adviceIfGarbled = "Ask for the bytes with .responseType('blob')";
  if (typeof text === 'string') return { text, adviceIfGarbled };
  const bytes = asBytes(body);
  if (bytes) return { bytes };
  if (headers['content-length'] === '0') return NOTHING;
  // `{}` is what it gives for a body that it did not keep. Of a multipart body, it has written the files to disk.
  const isLost = Object.keys(files ?? {}).length > 0 || (isPlain(body) && Object.keys(body).length === 0);
  // A parser of the caller's own may make anything of a body.
  if (buffered === false || isLost || request?._parser) {
    return { unavailable: `the client did not keep the body. ${adviceIfGarbled}` };
  }
  return { value: body };
}

function requestContent({ request, req }: Foreign): Content | undefined {
  if (!req?.getHeader) return undefined;
  if (request._formData) return sentContent(request._formData);
  const data = request._data;
  if (!isObject(data)) {
    // The body of `.pipe()` and `.write()` is not kept.
    const wasWritten = req.chunkedEncoding || Number(req.getHeader('content-length')) > 0;
    return data === undefined && wasWritten ? HIDDEN_BODY : sentContent(data);
  }
  // It keeps the object that it was given, so a Date in it is still a Date. It writes even a Buffer as JSON.
  const type = parseMediaType(String(req.getHeader('content-type'))).essence;
  if (request._serializer) return sentContent(request._serializer(data));
  if (bodyKindOf(type) === 'json') return { text: JSON.stringify(data) };
  if (type !== 'application/x-www-form-urlencoded') return sentContent(data);
  return asBytes(data) ? HIDDEN_BODY : { text: String(new URLSearchParams(flatten(data))) };
}

/** The pairs that superagent's form encoder makes of nested data: an array repeats its name, and a key goes in brackets. */
function flatten(value: unknown, name?: string): string[][] {
  if (value === undefined) return [];
  if (!isObject(value) || 'toISOString' in value) {
    return [[name as string, (value as Date | null)?.toISOString?.() ?? String(value ?? '')]];
  }
  if (Array.isArray(value)) return value.flatMap((item) => flatten(item, name));
  return Object.entries(value).flatMap(([key, item]) => flatten(item, name === undefined ? key : `${name}[${key}]`));
}

/** A request of superagent's, which is built by further calls and is not sent until it is awaited or ended. */
export function isChain(result: unknown): boolean {
  return isThenable(result) && 'end' in result && 'send' in result;
}

export function watchChain(chain: Foreign, watched: WatchedCall): Foreign {
  const { end, pipe } = chain;
  // The check runs in a callback, whose own stack would not say which call it was.
  const origin = new Error();
  // With `.retry()`, the callback gets only the last of these.
  chain.on?.('response', (response: object) => watched.see(response));
  chain.pipe = (...args: unknown[]) => {
    watched.refuse('pipe()');
    return pipe.apply(chain, args);
  };
  chain.end = (callback?: (error: unknown, response: unknown) => void) => {
    tapForm(chain._formData);
    return end.call(chain, (error: Foreign, response?: object) => {
      const last = response ?? unparsedResponse(chain, error);
      if (last) watched.see(last);
      const failure = watched.judge();
      const thrown = failure?.error;
      if (thrown instanceof Error)
        thrown.stack = `${thrown.name}: ${thrown.message}\n${origin.stack?.replace(/^Error.*\n/, '')}`;
      if (failure && !callback) throw thrown;
      callback?.(failure ? thrown : error, response);
    });
  };
  return chain;
}

/** superagent makes no response of a body that it cannot parse, and has the text on its error. */
function unparsedResponse(chain: Foreign, error: Foreign): object | undefined {
  if (typeof error?.rawResponse !== 'string' || !chain.res) return undefined;
  const response = { status: chain.res.statusCode, headers: chain.res.headers, text: error.rawResponse };
  return keepCapture(response, captureSuperagent({ ...response, req: chain.req, request: chain }));
}
