import { SchemaError } from '../schema/schema-error';
import { unlessThrown } from '../values/unless-thrown';
import { splitUrl } from '../values/url';
import type { Capture } from './capture';
import { type Body, type Content, decodeBody, NO_BODY } from './decode/body';
import { decompress } from './decode/decompress';
import { charsetOf, type MediaType, parseMediaType } from './decode/media-type';
import { decodeText } from './decode/text';
import { type HeaderValues, headerOf, readHeaders } from './headers';

/** These are written as the request goes out, after most clients have noted its headers. */
const CONNECTION_HEADERS = ['host', 'connection', 'content-length', 'transfer-encoding'];

/** The headers and body of a response or a request. */
export class Message {
  readonly headers: HeaderValues;
  readonly mediaType: MediaType | undefined;
  #content: Content | undefined;
  #body: Body | undefined;

  constructor(headers: unknown, content: Content | undefined) {
    this.headers = readHeaders(headers);
    const type = headerOf(this.headers, 'content-type');
    this.mediaType = type ? parseMediaType(type as string) : undefined;
    this.#content = content;
  }

  /** What the body is decoded from. */
  get content(): Content | undefined {
    const encodings =
      this.#content && 'asSent' in this.#content && this.#content.asSent && this.headers['content-encoding'];
    if (encodings && this.#content) this.#content = decompress(this.#content, encodings as string);
    return this.#content;
  }

  /** Decoded when it is first asked for. `undefined` for a request whose body the client does not show. */
  get body(): Body | undefined {
    this.#body ??= this.content && decodeBody(this.content, this.mediaType, Number(this.headers['content-length']));
    return this.#body;
  }

  /** What the body would be if its media type were JSON. */
  get bodyAsJson(): Body | undefined {
    const { content, text, mediaType } = this;
    if (!content || text === undefined) return this.body;
    const asJson = { essence: 'application/json', parameters: mediaType?.parameters ?? new Map() };
    return decodeBody('bytes' in content ? content : { text }, asJson);
  }

  /** The body as text, unless all that is left of it is the decoded value, or its charset is not known. */
  get text(): string | undefined {
    const { content } = this;
    if (content && 'bytes' in content) return unlessThrown(() => decodeText(content.bytes, charsetOf(this.mediaType)));
    return content && 'text' in content ? content.text : undefined;
  }
}

/** A response and its request, the same whichever client made them. */
export class Exchange extends Message {
  readonly status: number;
  #capture: Capture;
  #request: Message | undefined;

  constructor(capture: Capture) {
    super(capture.headers, capture.content);
    this.status = capture.status;
    this.#capture = capture;
    if (capture.hidesEncoding) Object.defineProperty(this.headers, 'content-encoding', { get: refuseEncoding });
  }

  override get body(): Body {
    const isEmpty = [204, 205, 304].includes(this.status) || this.#capture.method?.toUpperCase() === 'HEAD';
    return isEmpty ? NO_BODY : (super.body as Body);
  }

  /** `undefined` where the client does not show even the headers. */
  get request(): Message | undefined {
    const { requestHeaders, requestContent } = this.#capture;
    if (requestHeaders === undefined && requestContent === undefined) return undefined;
    this.#request ??= new Message(requestHeaders, requestContent);
    return this.#request;
  }

  /** The route that the server says it took, such as `/users/{id}`. Only `watchServers` knows it, and only of Express. */
  get route(): string | undefined {
    return this.#capture.route;
  }

  /** Whether the client shows that it followed a redirect. */
  get redirected(): boolean {
    return this.#capture.redirected === true;
  }

  /** Whether a header of this lower-case name would be in `request.headers` if it had been sent. */
  wouldShow(name: string): boolean {
    const { requestHeaders, hasOtherHeaders, url = '' } = this.#capture;
    // Node makes this header of a name and password in the URL.
    if (name === 'authorization' && splitUrl(url).userInfo) return false;
    if (requestHeaders === undefined || hasOtherHeaders === true || CONNECTION_HEADERS.includes(name)) return false;
    return !(hasOtherHeaders || []).includes(name);
  }

  /** The last request's method in upper case. There are two, the first and GET, where a redirect may have changed it. */
  methods(): readonly string[] {
    const method = this.#capture.method?.toUpperCase();
    if (!method) throw unknownPart('method', "{ method: 'GET' }");
    const mayHaveChanged = this.redirected && this.#capture.showsFirstMethod;
    return mayHaveChanged && method !== 'GET' && method !== 'HEAD' ? [method, 'GET'] : [method];
  }

  /** The last request's path, query and fragment, still percent-encoded. The host is left out, as not every client shows it. */
  target(): { readonly path: string; readonly query: string; readonly fragment: string } {
    const { url } = this.#capture;
    if (!url) throw unknownPart('URL', '{ method, url }');
    const { path, query, fragment } = splitUrl(url);
    return { path: path || '/', query, fragment };
  }
}

function refuseEncoding(): never {
  throw new SchemaError(
    'The response cannot be checked: the client does not show its Content-Encoding. Send it with { decompress: false }.',
  );
}

function unknownPart(part: string, options: string): SchemaError {
  return new SchemaError(
    `The response does not show the ${part} of its request. Wrap the client with watch(), ` +
      `or use readResponse(response, ${options}). Both are in ratify-schema/http.`,
  );
}
