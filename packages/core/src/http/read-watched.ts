import { SchemaError } from '../schema/schema-error';
import { LimitError } from '../values/limit';
import { type Capture, NOTHING, TOO_LARGE } from './capture';
import { Exchange } from './exchange';
import { failReading } from './read-content';
import { readEncoded, type SentRequest, withRequest } from './sent-request';

/** Completes what a response shows with what it gives only by a promise, since an assertion cannot wait. */
export async function readWatched(response: object, shown: Capture, request?: SentRequest): Promise<Capture> {
  if (!shown.readBody) return shown;
  const told = shown.readRequest && (await shown.readRequest());
  if (shown.readRequest && !told) {
    throw new SchemaError(
      'watch(): the client does not show its request. Use readResponse(response, { method, url }).',
    );
  }
  const body = await readBody(response as Response, { ...shown, method: told?.method ?? request?.method });
  const read = { ...shown, ...body, ...told };
  return request ? withRequest(read, request, response) : read;
}

/** Whether a fetch response has come before the end of an event stream, which may never end. */
export function isEndless(response: object, shown: Capture): boolean {
  if (!('bodyUsed' in response)) return false;
  const { body, headers } = new Exchange(shown);
  return body.kind === 'events' && body.unavailable !== undefined && headers['content-length'] === undefined;
}

async function readBody(response: Response, shown: Capture): Promise<Partial<Capture>> {
  if (isEndless(response, shown)) {
    const unavailable = 'watch() does not wait for an event stream. To read it to its end, use readResponse()';
    // Its events are judged as the caller reads them, unless it has no web stream, as in node-fetch and the polyfills.
    return { content: { unavailable, mayGoUnchecked: Boolean(response.body?.getReader) } };
  }
  try {
    return new Exchange(shown).body.unavailable && shown.readBody ? { content: await shown.readBody(response) } : {};
  } catch (error) {
    if (response.bodyUsed) failReading(response, error);
    if (error instanceof LimitError) return { content: TOO_LARGE };
    return { content: { unavailable: 'watch() could not read the body to its end' }, readFailure: { error } };
  }
}

/** Gives a request the form that its call was given, where the client has kept no bytes of it. */
export async function withUpload(shown: Capture, upload: FormData | undefined): Promise<Capture> {
  if (!upload || shown.status >= 400) return shown;
  const { request } = new Exchange(shown);
  // A redirect may have dropped the form, and a client may have been told to send it as JSON.
  const isSent = request?.mediaType?.essence === 'multipart/form-data' && request.content !== NOTHING;
  if (!isSent || 'bytes' in (request.content ?? {}) || typeof Response === 'undefined') return shown;
  // It is encoded anew, with a boundary of its own. jsdom's FormData is not one to Node's Response, which makes it text.
  const [requestContent, type] = await readEncoded(new Response(upload)).catch(() => []);
  if (!type?.startsWith('multipart/')) return shown;
  return { ...shown, requestHeaders: { ...request.headers, 'content-type': type }, requestContent };
}
