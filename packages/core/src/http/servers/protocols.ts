import type { Foreign } from '../clients/client';
import { type HeaderValues, rawPairs, readHeaders } from '../headers';
import { followRoute } from './express-route';

/** A request that has reached a server, and that the app has not yet seen. */
export interface Arrival {
  readonly method: string;
  readonly url: string;
  readonly origin: string | undefined;
  readonly requestHeaders: unknown;
  readonly hasBody: boolean;
  /** The stream that the app reads the request from. */
  readonly incoming: Foreign;
  /** The stream that the app writes the response to. */
  readonly outgoing: Foreign;
  /** What emits `close` once no more of the request can come. */
  readonly connection: Foreign;
  /** The status and headers of the response, once they have been written. */
  readHead(): Head | undefined;
}

export interface Head {
  readonly status: number;
  readonly headers: HeaderValues;
}

/** For each of Node's diagnostics channels that tells of a request, how to read what it publishes. */
export const CHANNELS: Record<string, (published: Foreign) => Arrival> = {
  'http.server.request.start': fromHttp1,
  // Older versions of Node publish nothing here.
  'http2.server.stream.start': fromHttp2,
};

function fromHttp1({ request, response, socket }: Foreign): Arrival {
  followRoute(request);
  const { headers } = request;
  return {
    method: request.method,
    url: request.url,
    origin: headers.host && `${socket.encrypted ? 'https' : 'http'}://${headers.host}`,
    requestHeaders: rawPairs(request.rawHeaders),
    hasBody: 'transfer-encoding' in headers || Number(headers['content-length']) > 0,
    incoming: request,
    outgoing: response,
    connection: socket,
    // `getHeaders()` lacks those that were given only to `writeHead`, and those that Node adds. This is the text it sends.
    readHead: () => (response._header ? parseHead(response._header) : undefined),
  };
}

function parseHead(text: string): Head {
  // Node writes "HTTP/1.1 200 OK", then each header as "name: value", and then a blank line.
  const lines = text.split('\r\n').slice(1, -2);
  const pairs = lines.map((line) => [line.slice(0, line.indexOf(':')), line.slice(line.indexOf(':') + 1).trim()]);
  return { status: Number(text.slice(9, 12)), headers: readHeaders(pairs) };
}

function fromHttp2({ stream, headers }: Foreign): Arrival {
  const { ':method': method, ':path': url = '', ':scheme': scheme, ':authority': host = headers.host } = headers;
  return {
    method,
    url,
    origin: host && `${scheme}://${host}`,
    requestHeaders: { ...headers, host },
    hasBody: !stream.endAfterHeaders,
    incoming: stream,
    outgoing: stream,
    connection: stream,
    readHead: () =>
      stream.sentHeaders && { status: stream.sentHeaders[':status'], headers: readHeaders(stream.sentHeaders) },
  };
}
