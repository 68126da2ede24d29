import { LimitError } from '../values/limit';
import { type Capture, keepCapture, keptCapture, NOTHING } from './capture';
import { readerOf } from './clients';
import type { Reader, Sighting } from './clients/client';
import { Exchange } from './exchange';
import { failReading } from './read-content';
import { withRequest } from './sent-request';
import { takeCapture } from './take-capture';
import type { Upload } from './uploads';

/** Reads what a response gives only by a promise, and keeps it on the response, since an assertion cannot wait. */
export async function readWatched(response: object, { captured, request, upload }: Sighting): Promise<void> {
  // Where a client is watched twice over, the inner watch has seen the request as it was sent.
  if (keptCapture(response)) return;
  const reader = readerOf(response);
  const shown = captured ?? takeCapture(response);
  if (reader?.readBody) {
    const body = await readUnlessEndless(response, reader, { ...shown, method: request?.method });
    const read = { ...shown, ...body, ...(await reader.readRequest?.(response)) };
    keepCapture(response, request ? await withRequest(read, request) : read);
  } else if (upload) keepCapture(response, await withUpload(shown, upload));
  else if (captured) keepCapture(response, captured);
}

async function readUnlessEndless(response: object, reader: Reader, shown: Capture): Promise<Partial<Capture>> {
  const { body, headers } = new Exchange(shown);
  if (!body.unavailable) return {};
  const unread = (unavailable: string): Partial<Capture> => ({ content: { unavailable } });
  if (body.kind === 'events' && reader.isStreaming && headers['content-length'] === undefined) {
    return unread('watch() does not wait for an event stream. To read it to its end, use readResponse()');
  }
  try {
    return { content: await (reader as Required<Reader>).readBody(response, headers['content-length']) };
  } catch (error) {
    if (error instanceof LimitError) return unread('watch() does not read a body of more than 250 MB');
    if ((response as Response).bodyUsed) failReading(response, error);
    return { ...unread('watch() could not read the body to its end'), readFailure: { error } };
  }
}

async function withUpload(shown: Capture, upload: Upload): Promise<Capture> {
  // A redirect may have dropped the form, and a client may have been told to send it as JSON.
  const isSent = new Exchange(shown).request?.mediaType?.essence === 'multipart/form-data';
  if (!isSent || shown.requestContent === NOTHING || shown.status >= 400) return shown;
  return { ...shown, requestContent: (await upload().catch(() => undefined)) ?? shown.requestContent };
}
