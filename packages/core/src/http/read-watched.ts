import { SchemaError } from '../schema/schema-error';
import { LimitError } from '../values/limit';
import { type Capture, NOTHING, TOO_LARGE } from './capture';
import { readerOf } from './clients';
import type { Reader, Sighting } from './clients/client';
import { Exchange } from './exchange';
import { failReading } from './read-content';
import { withRequest } from './sent-request';
import type { Upload } from './uploads';

/** Completes what a response shows with what it gives only by a promise, since an assertion cannot wait. */
export async function readWatched(response: object, shown: Capture, { request, upload }: Sighting): Promise<Capture> {
  const reader = readerOf(response);
  if (!reader?.readBody) return upload ? withUpload(shown, upload) : shown;

  const told = await reader.readRequest?.(response);
  if (reader.readRequest && !told) {
    throw new SchemaError(
      'watch(): the client does not show its request. Use readResponse(response, { method, url }).',
    );
  }
  const read = {
    ...shown,
    ...(await readBody(response, reader, { ...shown, method: told?.method ?? request?.method })),
    ...told,
  };
  return request ? withRequest(read, request) : read;
}

/** Whether a response has come before the end of an event stream, which may never end. */
export function isEndless(response: object, shown: Capture): boolean {
  if (!readerOf(response)?.isStreaming) return false;
  const { body, headers } = new Exchange(shown);
  return body.kind === 'events' && body.unavailable !== undefined && headers['content-length'] === undefined;
}

/** Whether its events can be judged as the caller reads them. node-fetch and the polyfills have no such stream. */
export function hasWebStream(response: object): boolean {
  return typeof (response as Response).body?.getReader === 'function';
}

async function readBody(response: object, reader: Reader, shown: Capture): Promise<Partial<Capture>> {
  if (isEndless(response, shown)) {
    const unavailable = 'watch() does not wait for an event stream. To read it to its end, use readResponse()';
    return { content: { unavailable, mayGoUnchecked: hasWebStream(response) } };
  }
  const { body, headers } = new Exchange(shown);
  if (!body.unavailable) return {};
  try {
    return { content: await (reader as Required<Reader>).readBody(response, headers['content-length']) };
  } catch (error) {
    if ((response as Response).bodyUsed) failReading(response, error);
    if (error instanceof LimitError) return { content: TOO_LARGE };
    return { content: { unavailable: 'watch() could not read the body to its end' }, readFailure: { error } };
  }
}

async function withUpload(shown: Capture, upload: Upload): Promise<Capture> {
  // A redirect may have dropped the form, and a client may have been told to send it as JSON.
  const isSent = new Exchange(shown).request?.mediaType?.essence === 'multipart/form-data';
  if (!isSent || shown.requestContent === NOTHING || shown.status >= 400) return shown;
  return { ...shown, requestContent: (await upload().catch(() => undefined)) ?? shown.requestContent };
}
