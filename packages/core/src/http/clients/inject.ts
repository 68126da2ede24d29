import { STREAMED, sentContent } from '../capture';
import { asBytes } from '../decode/text';
import { type Client, hasMethods } from './client';

/** Fastify's `inject`, from light-my-request. It is watched as any other function is. */
export const inject: Client = {
  reader: {
    isResponse: (value) =>
      ('rawPayload' in value && hasMethods(value, 'json')) || ('statusMessage' in value && hasMethods(value, 'stream')),
    capture: ({ raw: { req }, statusCode, headers, rawPayload }) => ({
      method: req.method,
      url: req.originalUrl ?? req.url,
      status: statusCode,
      headers,
      content: rawPayload ? { bytes: asBytes(rawPayload) as Uint8Array, asSent: true } : STREAMED,
      requestHeaders: req.headers,
      requestContent: req._lightMyRequest && sentContent(req._lightMyRequest.payload),
    }),
  },
};
