import { headerOf } from '@ratify/core/responses';
import type { ExchangeContext } from '../context/exchange-context';
import { mediaName } from '../document/choose-media';
import { responseContent, responseHeaders, responsePlace } from '../document/content';
import type { Operation } from '../document/path-item';
import type { Schemas } from '../document/schemas';
import { Parameter } from '../parameters/parameter';
import { DocumentedBody } from './documented-body';

export const WITHOUT_BODY = [204, 205, 304];

/** What a document says of one status of one operation. Its headers and its body are read apart, when first needed. */
export class DocumentedResponse {
  private headers: readonly Parameter[] | undefined;
  private body: DocumentedBody | undefined;

  constructor(
    private readonly schemas: Schemas,
    private readonly operation: Operation,
    private readonly status: string,
  ) {}

  /** False if an accepted mistake in the document left the body unchecked. */
  check(context: ExchangeContext): boolean {
    const { check, exchange } = context;
    const place = (): string => responsePlace(this.operation, this.status);
    const headers = context.read(() => this.readHeaders()) ?? [];
    const checkBody = context.within(place, () => this.chooseBodyCheck(context));
    if (check.isCutShort) return true;
    for (const header of headers) {
      const path = ['headers', header.name.toLowerCase()];
      const held = headerOf(exchange.headers, header.name);
      if (held === undefined) header.checkMissing(context, path);
      else header.within(context, () => header.checkHeader(context, path, held));
    }
    if (!checkBody) return false;
    const { stops } = context;
    // Where the response fails, it makes no difference whether its body was read.
    return context.coveringFields(() => {
      context.within(place, checkBody);
      return context.stops === stops && check.conforms;
    });
  }

  /** Checks the media type, whose fault is the only one shown, and gives what is left to do after the headers. */
  private chooseBodyCheck(context: ExchangeContext): () => unknown {
    const { check, exchange } = context;
    const { schemas, operation, status } = this;
    this.body ??= new DocumentedBody(schemas, responseContent(schemas.api, operation, status));
    const { body } = this;
    const path = ['body'];
    if (body.content.length === 0 || WITHOUT_BODY.includes(exchange.status))
      return () => check.noBody(path, exchange.body);
    const media = body.mediaOf(context, exchange);
    const isMislabelled = !media && (exchange.mediaType || exchange.body.kind !== 'none');
    if (isMislabelled)
      check.undocumentedType(body.typesFor(exchange), exchange.mediaType && mediaName(exchange.mediaType));
    if (operation.method === 'HEAD') return () => {};
    if (isMislabelled) return () => body.checkMislabelled(context, path, exchange);
    return () => body.check(context, path, media ?? body.likelyMedia, exchange);
  }

  private readHeaders(): readonly Parameter[] {
    this.headers ??= responseHeaders(this.operation, this.status)
      .filter(([name]) => name.toLowerCase() !== 'content-type')
      .map(([name, open]) => new Parameter(this.schemas, open, 'header', name));
    return this.headers;
  }
}
