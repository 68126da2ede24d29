// Whether a request had the credentials that a document asks for: https://spec.openapis.org/oas/v3.2.0#security-requirement-object

import { cached } from '@ratify/core/engine';
import { type Credential, type Exchange, headerOf, type ResponseCheck } from '@ratify/core/responses';
import { isJsonObject } from '../../json/is-json-object';
import type { Operation } from '../document/path-item';
import { type Requirement, requirementsOf } from '../document/security-requirements';
import { cookieFields, queryFields } from '../parameters/fields';

/** The first word of any other `Authorization` header may be a part of the secret, so no message shows it. */
const COMMON_SCHEMES = ['Basic', 'Bearer', 'Digest', 'DPoP', 'Negotiate', 'Token'];

const known = new WeakMap<Operation, readonly Requirement[]>();

/** Reports a 2xx answer to a request that met none of the operation's security requirements. */
export function checkSecurity(check: ResponseCheck, exchange: Exchange, operation: Operation): void {
  if (exchange.status < 200 || exchange.status > 299) return;
  const requirements = cached(known, operation, requirementsOf);
  const mayHaveSent = (credential: Credential): boolean => wasSent(credential, exchange) !== false;
  const isMet = (schemes: Requirement): boolean =>
    schemes.every(({ credential, isOAuth }) => mayHaveSent(credential) || (isOAuth && hasOtherToken(exchange)));
  if (requirements.length === 0 || requirements.some(isMet)) return;

  const wanted = requirements.map((schemes) => schemes.map(({ credential }) => credential));
  const sent = wanted.flat().filter((credential) => wasSent(credential, exchange));
  const header = headerIn(exchange, 'authorization');
  if (header && !sent.some(({ in: place, name }) => place === 'authorization' || /^authorization$/i.test(name))) {
    sent.push({ in: 'authorization', name: COMMON_SCHEMES.find((name) => hasScheme(header, name)) ?? '' });
  }
  check.fault(['request'], undefined, { kind: 'security', code: 'value', wanted, sent });
}

/** `undefined` if the client does not show it. */
function wasSent({ in: place, name }: Credential, exchange: Exchange): boolean | undefined {
  const hasValue = (field: { name: string; value: unknown }): boolean => field.name === name && field.value !== '';
  if (place === 'query') return queryFields(exchange.target().query).some(hasValue);
  const header = place === 'header' ? name.toLowerCase() : place;
  const text = headerIn(exchange, header);
  if (place === 'cookie' && cookieFields(text ?? '').some(hasValue)) return true;
  if (text === undefined || place === 'cookie') return exchange.wouldShow(header) ? false : undefined;
  return place === 'header' ? text !== '' : hasScheme(text, name);
}

/**
 * Servers take an OAuth token under many schemes, such as `DPoP` and `token`, or under none. RFC 6750 also lets it
 * travel as `access_token` in a query or a form.
 */
function hasOtherToken(exchange: Exchange): boolean {
  const { request } = exchange;
  const form = request?.mediaType?.essence === 'application/x-www-form-urlencoded' && request.body?.value;
  return (
    !/^(?:bearer)?$/i.test(headerIn(exchange, 'authorization') ?? '') ||
    wasSent({ in: 'query', name: 'access_token' }, exchange) === true ||
    (isJsonObject(form) && Boolean(form.access_token))
  );
}

function headerIn({ request }: Exchange, name: string): string | undefined {
  return headerOf(request?.headers ?? {}, name)
    ?.toString()
    .trim();
}

/** A scheme with nothing after it, as when a token is empty, is no credential. */
function hasScheme(authorization: string, scheme: string): boolean {
  return /^(\S+)\s+\S/.exec(authorization)?.[1].toLowerCase() === scheme.toLowerCase();
}
