import { type Exchange, headerOf, type ResponseCheck } from '@ratify/core/responses';
import { mediaName } from '../document/choose-media';
import { responseContent, responseHeaders } from '../document/content';
import type { Operation } from '../document/path-item';
import type { Schemas } from '../document/schemas';
import { Parameter } from '../parameters/parameter';
import { DocumentedBody } from './documented-body';

const WITHOUT_BODY = [204, 205, 304];

/** What a document says of one status of one operation. */
export class DocumentedResponse {
  private readonly headers: readonly Parameter[];
  private readonly body: DocumentedBody;

  constructor(
    schemas: Schemas,
    private readonly operation: Operation,
    status: string,
  ) {
    const { api } = schemas;
    this.headers = responseHeaders(operation, status)
      .filter(([name]) => name.toLowerCase() !== 'content-type')
      .map(([name, open]) => new Parameter(schemas, open, 'header', name));
    this.body = new DocumentedBody(schemas, responseContent(api, operation, status));
  }

  /** False if the media type is not documented, which is then the only fault. */
  check(exchange: Exchange, check: ResponseCheck): boolean {
    const { body } = this;
    const isDocumented = body.content.length > 0 && !WITHOUT_BODY.includes(exchange.status);
    const media = isDocumented ? body.mediaOf(exchange) : undefined;
    if (isDocumented && !media && (exchange.mediaType || exchange.body.kind !== 'none')) {
      return check.undocumentedType(body.typesFor(exchange), exchange.mediaType && mediaName(exchange.mediaType));
    }
    for (const header of this.headers) {
      const path = ['headers', header.name.toLowerCase()];
      const held = headerOf(exchange.headers, header.name);
      if (held === undefined) header.checkMissing(check, path);
      else header.checkHeader(check, path, held);
    }
    if (!isDocumented) check.noBody(['body'], exchange.body);
    else if (this.operation.method !== 'HEAD') body.check(check, ['body'], media ?? body.likelyMedia, exchange);
    return true;
  }
}
