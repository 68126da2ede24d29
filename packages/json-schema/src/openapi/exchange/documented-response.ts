import { type Exchange, headerOf, type ResponseCheck } from '@ratify/core/responses';
import { mediaName } from '../document/choose-media';
import { responseContent, responseHeaders, responsePlace } from '../document/content';
import type { Operation } from '../document/path-item';
import type { Schemas } from '../document/schemas';
import { Parameter } from '../parameters/parameter';
import { DocumentedBody } from './documented-body';
import type { FieldTallies } from './exchange-tallies';

export const WITHOUT_BODY = [204, 205, 304];

/** What a document says of one status of one operation. Its headers and its body are read apart, when first needed. */
export class DocumentedResponse {
  private headers: readonly Parameter[] | undefined;
  private body: DocumentedBody | undefined;

  constructor(
    private readonly schemas: Schemas,
    private readonly operation: Operation,
    private readonly status: string,
    private readonly fields: FieldTallies | undefined,
  ) {}

  /** False if an accepted mistake in the document left the body unchecked. */
  check(exchange: Exchange, check: ResponseCheck): boolean {
    const { schemas, operation, status } = this;
    const within = <Result>(run: () => Result): Result | undefined =>
      schemas.within(() => responsePlace(operation, status), run);
    const headers = schemas.attempt(() => this.readHeaders()) ?? [];
    const checkBody = within(() => this.chooseBodyCheck(exchange, check));
    if (check.isCutShort) return true;
    for (const header of headers) {
      const path = ['headers', header.name.toLowerCase()];
      const held = headerOf(exchange.headers, header.name);
      if (held === undefined) header.checkMissing(check, path);
      else header.within(() => header.checkHeader(check, path, held));
    }
    const isRead = (): boolean => checkBody !== undefined && within(checkBody) === true;
    // Where the response fails, it makes no difference whether its body was read.
    return this.fields
      ? this.fields.observe(
          () => isRead() && check.conforms,
          (tally) => check.tally(tally),
        )
      : isRead();
  }

  /** Checks the media type, whose fault is the only one shown, and gives what is left to do after the headers. */
  private chooseBodyCheck(exchange: Exchange, check: ResponseCheck): () => boolean {
    const { schemas, operation, status } = this;
    this.body ??= new DocumentedBody(schemas, responseContent(schemas.api, operation, status));
    const { body } = this;
    if (body.content.length === 0 || WITHOUT_BODY.includes(exchange.status)) {
      return () => {
        check.noBody(['body'], exchange.body);
        return true;
      };
    }
    const media = body.mediaOf(exchange);
    const isMislabelled = !media && (exchange.mediaType || exchange.body.kind !== 'none');
    if (isMislabelled)
      check.undocumentedType(body.typesFor(exchange), exchange.mediaType && mediaName(exchange.mediaType));
    return () => {
      if (operation.method === 'HEAD') return true;
      if (isMislabelled) return body.checkMislabelled(check, ['body'], exchange);
      return body.check(check, ['body'], media ?? body.likelyMedia, exchange);
    };
  }

  private readHeaders(): readonly Parameter[] {
    this.headers ??= responseHeaders(this.operation, this.status)
      .filter(([name]) => name.toLowerCase() !== 'content-type')
      .map(([name, open]) => new Parameter(this.schemas, open, 'header', name));
    return this.headers;
  }
}
