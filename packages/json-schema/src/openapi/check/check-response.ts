import { cached } from '@ratify/core/engine';
import { headerOf } from '@ratify/core/responses';
import { memoize } from '../../schema/rules/memoize';
import type { ExchangeContext } from '../context/exchange-context';
import { likelyMedia, mediaName } from '../document/choose-media';
import { type DocumentedContent, responseContent, responseHeaders, responsePlace } from '../document/content';
import type { Operation } from '../document/path-item';
import { Parameter } from '../parameters/parameter';
import { checkBody, checkMislabelled, mediaOf, typesFor } from './check-body';

export const WITHOUT_BODY = [204, 205, 304];

type Known = { headers?: Parameter[]; content?: DocumentedContent };

/** What has been read of an operation's responses, by status. Headers and content are read apart, when first needed. */
const responsesOf = memoize((_: Operation) => new Map<string, Known>());

/** Checks a response against what the document has under one status of an operation. */
export function checkResponse(context: ExchangeContext, operation: Operation, status: string): void {
  const { check, exchange, schemas } = context;
  const known = cached(responsesOf(operation), status, (): Known => ({}));
  const headers = context.read(() => {
    known.headers ??= responseHeaders(operation, status)
      .filter(([name]) => name.toLowerCase() !== 'content-type')
      .map(([name, open]) => new Parameter(schemas, open, 'header', name));
    return known.headers;
  });
  const place = (): string => responsePlace(operation, status);
  // A wrong media type is the only fault shown, so it is checked first. This gives what is left to do after the headers.
  const checkRest = context.within(place, () => {
    known.content ??= responseContent(schemas.api, operation, status);
    const { content } = known;
    if (content.length === 0 || WITHOUT_BODY.includes(exchange.status))
      return () => context.within(place, () => check.noBody(['body'], exchange.body));
    const { mediaType } = exchange;
    const media = mediaOf(context, content);
    const isMislabelled = !media && (mediaType || exchange.body.kind !== 'none');
    if (isMislabelled) check.undocumentedType(typesFor(context, content), mediaType && mediaName(mediaType));
    if (operation.method === 'HEAD') return () => {};
    if (isMislabelled) return () => checkMislabelled(context, content);
    return () => checkBody(context, media ?? likelyMedia(content)[0]);
  });
  if (check.heading.isCutShort) return;
  for (const header of headers ?? []) {
    const path = ['headers', header.name.toLowerCase()];
    const held = headerOf(exchange.headers, header.name);
    if (held === undefined) header.checkMissing(context, path);
    else header.within(context, () => header.checkHeader(context, path, held));
  }
  if (checkRest) checkRest();
  else context.result.verdict = 'unreadable';
}
