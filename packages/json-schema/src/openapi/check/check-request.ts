import { cached } from '@ratify/core/engine';
import { headerOf, pairLookalikes } from '@ratify/core/responses';
import { memoize } from '../../schema/rules/memoize';
import { asMistake } from '../../schema/rules/mistake';
import type { ExchangeContext } from '../context/exchange-context';
import { likelyMedia, mediaName } from '../document/choose-media';
import { type RequestContent, requestContent } from '../document/content';
import type { Operation } from '../document/path-item';
import type { Schemas } from '../document/schemas';
import { cookieFields, groupFields, queryFields, type SentField } from '../parameters/fields';
import { Parameter } from '../parameters/parameter';
import { pathValues } from '../routing/path-values';
import type { Route } from '../routing/router';
import { parseAddress } from '../routing/segments';
import { apiKeysOf } from './api-keys';
import { checkBody, checkMislabelled, mediaOf, typesFor } from './check-body';
import { checkSecurity } from './security';

/** OpenAPI 3 describes these in other ways, and has a parameter of such a name ignored. */
const RESERVED_HEADERS = ['accept', 'content-type', 'authorization'];

type Documented = ReturnType<typeof readParameters>;

/** What has been read of an operation's request. */
const requestOf = memoize<{ parameters?: Documented; body?: RequestContent }, Operation>(() => ({}));

/** A request that the server refused need not be a valid one. */
export function checkRequest(context: ExchangeContext, { method, url, found }: Route): void {
  const { check, exchange, result } = context;
  const { requests, security } = context.document.settings;
  if (!found || exchange.status >= 400 || check.heading.isCutShort || !(check.conforms || check.explains)) return;
  const { operation } = found;
  const known = requestOf(operation);
  const readBody = (): RequestContent => (known.body ??= requestContent(operation.object.api, operation));
  const checkParts = (): void => {
    known.parameters ??= readParameters(context.schemas, operation);
    context.read(readBody);
    context.meet(known.parameters.mistakes);
    checkUrl(context, known.parameters, pathValues(found, url));
    checkHeaders(context, known.parameters);
    // A redirect that turns a request into a GET drops its body.
    if (method === exchange.methods()[0]) checkContent(context, readBody());
  };
  const place = (): string => result.operation;
  context.side = 'request';
  // A client that may have hidden credentials may have hidden any header.
  if ((requests || security) && !exchange.wouldShow('authorization')) result.gaps.push('hiddenRequestHeaders');
  if (requests) context.within(place, checkParts);
  if (security) context.within(place, () => checkSecurity(check, exchange, operation));
}

function readParameters(schemas: Schemas, { item, method, template }: Operation) {
  const listed = item.parameters(method);
  const isReserved = (name: string): boolean =>
    schemas.api.version !== '2.0' && RESERVED_HEADERS.includes(name.toLowerCase());
  const readAt = (wanted: string): Parameter[] =>
    listed.parameters
      .filter(({ place, name }) => place === wanted && !(place === 'header' && isReserved(name)))
      .map(({ object, place, name }) => new Parameter(schemas, () => object, place, name));
  const byPlace = new Map<string, Parameter[]>();
  const { query, fragment } = parseAddress(template);
  return {
    at: (place: string): Parameter[] => cached(byPlace, place, readAt),
    /** For the entries of `parameters` whose name or place cannot be told. */
    mistakes: listed.mistakes.map(({ error }) => asMistake(error)),
    /** Query parameters that are documented, though not as parameters: API keys, and the `beta` of `/files?beta=true`. */
    otherQueryNames: [...apiKeysOf(schemas.api).query, ...queryFields(`${query}&${fragment}`).map(({ name }) => name)],
  };
}

function checkUrl(context: ExchangeContext, parameters: Documented, values: ReadonlyMap<string, string>): void {
  const { check, exchange, document } = context;
  for (const parameter of parameters.at('path')) {
    const path = ['request', 'path', parameter.name];
    const encoded = values.get(parameter.name);
    if (encoded !== undefined) parameter.within(context, () => parameter.checkPathValue(context, path, encoded));
  }
  const { query } = exchange.target();
  const isOther = (name: string): boolean => parameters.otherQueryNames.includes(name);
  const [whole] = parameters.at('querystring');
  if (whole) return void whole.within(context, () => whole.checkQuery(context, ['request', 'query'], query, isOther));

  const undocumented = checkFields(context, 'query', parameters.at('query'), queryFields(query), isOther, true);
  if ((check.run.settings.extraKeys ?? document.settings.extraKeys) !== 'reject') return;
  const extra = groupFields(undocumented);
  const names = parameters.at('query').map(({ name }) => name);
  const meant = pairLookalikes([...extra.keys()], names) as Map<string, string>;
  for (const [name, value] of extra) check.extra(['request', 'query', name], value, meant.get(name));
}

/** A missing header is a fault only if the client would have shown it. */
function checkHeaders(context: ExchangeContext, parameters: Documented): void {
  const { exchange, document } = context;
  const headers = exchange.request?.headers ?? {};
  for (const parameter of parameters.at('header')) {
    const name = parameter.name.toLowerCase();
    const path = ['request', 'headers', name];
    const held = headerOf(headers, name);
    if (held !== undefined) parameter.within(context, () => parameter.checkHeader(context, path, held));
    else if (exchange.wouldShow(name)) parameter.checkMissing(context, path);
  }
  if (parameters.at('cookie').length === 0) return;
  const cookies = cookieFields(String(headerOf(headers, 'cookie') ?? ''));
  const isKey = (name: string): boolean => apiKeysOf(document.api).cookies.includes(name);
  checkFields(context, 'cookies', parameters.at('cookie'), cookies, isKey, exchange.wouldShow('cookie'));
}

function checkContent(context: ExchangeContext, { content, isRequired }: RequestContent): void {
  const { check, exchange, bodyPath } = context;
  const { body, mediaType } = exchange.request ?? {};
  if ((!body || body.unavailable) && content.length > 0) context.result.gaps.push('hiddenRequestBody');
  // A client that hides a body may hide the media type that it gave it, too.
  if (!body || (body.unavailable && !mediaType && !check.readable(bodyPath, body))) return;
  if (content.length === 0) check.noBody(bodyPath, body);
  else if (body.kind === 'none') {
    if (isRequired()) checkBody(context, likelyMedia(content)[0], body);
  } else if (mediaType || exchange.wouldShow('content-type')) {
    const media = mediaOf(context, content);
    if (media) return void checkBody(context, media);
    const [sent, documented] = [mediaType && mediaName(mediaType), typesFor(context, content)];
    const problem = { kind: 'mediaType', code: 'value', documented, sent, excerpt: undefined } as const;
    // Without accepted drift, the media type is the body's only fault.
    if (check.fault(['request', 'headers', 'content-type'], sent, problem)) checkMislabelled(context, content);
    // Plain data may give a request's body and not its headers. Text or bytes could then be anything, and are let be.
  } else if (body.kind === 'json') checkBody(context, likelyMedia(content)[0], body);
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
