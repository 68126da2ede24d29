import { STREAMED, sentContent } from '../capture';
import { asBytes } from '../decode/text';
import type { Reader } from './client';

/** Fastify's `inject`, from light-my-request. It is watched as any other function is. */
export const injectReader: Reader = {
  capture: ({ raw: { req }, statusCode, headers, rawPayload }) => ({
    method: req.method,
    url: req.originalUrl ?? req.url,
    status: statusCode,
    headers,
    content: rawPayload ? { bytes: asBytes(rawPayload) as Uint8Array, asSent: true } : STREAMED,
    requestHeaders: req.headers,
    requestContent: req._lightMyRequest && sentContent(req._lightMyRequest.payload),
  }),
};
