import { headerOf, pairLookalikes } from '@ratify/core/responses';
import { asMistake, type Mistake } from '../../schema/rules/mistake';
import type { ExchangeContext } from '../context/exchange-context';
import { mediaName } from '../document/choose-media';
import { requestContent } from '../document/content';
import type { Operation } from '../document/path-item';
import type { Schemas } from '../document/schemas';
import { cookieFields, groupFields, queryFields, type SentField } from '../parameters/fields';
import { Parameter } from '../parameters/parameter';
import { parseAddress } from '../routing/segments';
import type { ApiKeys } from './api-keys';
import { DocumentedBody } from './documented-body';

/** OpenAPI 3 describes these in other ways, and has a parameter of such a name ignored. */
const RESERVED_HEADERS = ['accept', 'content-type', 'authorization'];

/** What a document says of the request of one operation. */
export class DocumentedRequest {
  private readonly parameters: readonly Parameter[];
  private documented: { readonly body: DocumentedBody; isNeeded(): boolean } | undefined;
  /** For the entries of `parameters` whose name or place cannot be told. */
  private readonly mistakes: readonly Mistake[];
  /** Query parameters that are documented, though not as parameters: API keys, and the `beta` of `/files?beta=true`. */
  private readonly otherQueryNames: readonly string[];

  constructor(
    private readonly schemas: Schemas,
    private readonly operation: Operation,
    private readonly apiKeys: ApiKeys,
  ) {
    const { api } = schemas;
    const { parameters, mistakes } = operation.item.parameters(operation.method);
    this.mistakes = mistakes.map(({ error }) => asMistake(error));
    this.parameters = parameters
      .map(({ object, place, name }) => new Parameter(schemas, () => object, place, name))
      .filter(
        ({ place, name }) =>
          api.version === '2.0' || place !== 'header' || !RESERVED_HEADERS.includes(name.toLowerCase()),
      );
    const { query, fragment } = parseAddress(operation.template);
    this.otherQueryNames = [...apiKeys.query, ...queryFields(`${query}&${fragment}`).map(({ name }) => name)];
  }

  checkUrl(context: ExchangeContext, pathValues: ReadonlyMap<string, string>, rejectsExtra: boolean): void {
    const { query } = context.exchange.target();
    context.read(() => this.readBody());
    context.meet(this.mistakes);
    for (const parameter of this.at('path')) {
      const encoded = pathValues.get(parameter.name);
      if (encoded !== undefined)
        parameter.within(context, () =>
          parameter.checkPathValue(context, ['request', 'path', parameter.name], encoded),
        );
    }
    const isOther = (name: string): boolean => this.otherQueryNames.includes(name);
    const [whole] = this.at('querystring');
    if (whole) return void whole.within(context, () => whole.checkQuery(context, ['request', 'query'], query, isOther));

    const parameters = this.at('query');
    const undocumented = checkFields(context, 'query', parameters, queryFields(query), isOther, true);
    if (!rejectsExtra) return;
    const extra = groupFields(undocumented);
    const names = parameters.map(({ name }) => name);
    const meant = pairLookalikes([...extra.keys()], names) as Map<string, string>;
    for (const [name, value] of extra) context.check.extra(['request', 'query', name], value, meant.get(name));
  }

  /** A missing header is a fault only if the client would have shown it. */
  checkHeaders(context: ExchangeContext): void {
    const { exchange } = context;
    const headers = exchange.request?.headers ?? {};
    for (const parameter of this.at('header')) {
      const name = parameter.name.toLowerCase();
      const path = ['request', 'headers', name];
      const held = headerOf(headers, name);
      if (held !== undefined) parameter.within(context, () => parameter.checkHeader(context, path, held));
      else if (exchange.wouldShow(name)) parameter.checkMissing(context, path);
    }
    const cookies = cookieFields(String(headerOf(headers, 'cookie') ?? ''));
    const isKey = (name: string): boolean => this.apiKeys.cookies.includes(name);
    checkFields(context, 'cookies', this.at('cookie'), cookies, isKey, exchange.wouldShow('cookie'));
  }

  checkBody(context: ExchangeContext): void {
    const { check, exchange } = context;
    const { request } = exchange;
    const { body, isNeeded } = this.readBody();
    const path = ['request', 'body'];
    const isHidden = request?.body === undefined || request.body.unavailable;
    if (isHidden && body.content.length > 0) context.result.gaps.push('hiddenRequestBody');
    if (request?.body === undefined) return;
    // A client that hides a body may hide the media type that it gave it, too.
    if (request.body.unavailable && !request.mediaType && !check.readable(path, request.body)) return;
    if (request.body.kind === 'none') {
      if (isNeeded()) body.missing(context, path);
    } else if (body.content.length === 0) check.noBody(path, request.body);
    else if (request.mediaType || exchange.wouldShow('content-type')) {
      const media = body.mediaOf(context, request);
      if (media) body.check(context, path, media, request);
      else {
        const sent = request.mediaType && mediaName(request.mediaType);
        const documented = body.typesFor(request);
        const problem = { kind: 'mediaType', code: 'value', documented, sent, excerpt: undefined } as const;
        const isAccepted = check.fault(['request', 'headers', 'content-type'], sent, problem);
        // Without accepted drift, the media type is the body's only fault.
        if (isAccepted) body.checkMislabelled(context, path, request);
      }
    } else body.checkUntyped(context, path, request.body);
  }

  private readBody(): NonNullable<DocumentedRequest['documented']> {
    if (this.documented) return this.documented;
    const { content, isRequired } = requestContent(this.schemas.api, this.operation);
    this.documented = {
      body: new DocumentedBody(this.schemas, content),
      isNeeded: () => content.length > 0 && isRequired(),
    };
    return this.documented;
  }

  private at(place: string): Parameter[] {
    return this.parameters.filter((parameter) => parameter.place === place);
  }
}

/** Checks the parameters of a query or of the cookies, and gives the fields that are part of none. */
function checkFields(
  context: ExchangeContext,
  place: string,
  parameters: readonly Parameter[],
  fields: readonly SentField[],
  isOther: (name: string) => boolean,
  isComplete: boolean,
): SentField[] {
  const given = new Map(parameters.map((parameter) => [parameter, [] as SentField[]]));
  const undocumented: SentField[] = [];
  for (const field of fields) {
    const named = parameters.find(({ name }) => name === field.name);
    if (!named && isOther(field.name)) continue;
    const owner =
      named ??
      parameters.find((one) => one.owns(context, field.name)) ??
      parameters.find((one) => one.takesAnyField(context));
    if (owner) given.get(owner)?.push(field);
    else undocumented.push(field);
  }
  for (const [parameter, own] of given) {
    const path = ['request', place, parameter.name];
    if (own.length > 0) parameter.within(context, () => parameter.checkFields(context, path, own));
    else if (isComplete) parameter.checkMissing(context, path);
  }
  return undocumented;
}
