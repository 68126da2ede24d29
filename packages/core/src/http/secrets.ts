import type { Path } from '../values/path';
import type { SecretSource } from '../values/secrets';
import { splitUrl } from '../values/url';
import { toFields } from './decode/forms';
import type { Exchange } from './exchange';

/** What a document knows of the secrets of an exchange. Every cookie is a secret already. */
export interface DocumentedSecrets {
  /** The names under which its API keys travel. */
  readonly headers?: readonly string[];
  readonly query?: readonly string[];
  /** The texts that its schemas mark. */
  readonly marked?: readonly string[];
}

/** Where to look for the secrets of an exchange, whose response stands at `at` in the value that is checked. */
export function secretsOfExchange(exchange: Exchange, url: string, at: Path, known: DocumentedSecrets): SecretSource {
  const isApiKey = (place: string, name: string): boolean =>
    place === 'query'
      ? (known.query ?? []).includes(name)
      : (known.headers ?? []).some((header) => header.toLowerCase() === name.toLowerCase());
  const { request } = exchange;
  const headers = [exchange.headers, request?.headers ?? {}].flatMap((each) => Object.entries(each));
  const { path, query } = splitUrl(url);
  // Without the "&", a question mark at the start would be dropped.
  const fields = [...new URLSearchParams(`&${query}`)];
  const segments = path.split('/');
  const parameters = (exchange.route ?? '')
    .split('/')
    .map((part, index) => ({ [/^\{(.*)\}$/.exec(part)?.[1] ?? '']: segments[index] }));
  const undecoded = query.split('&').map((field) => field.split(/=(.*)/));
  const apiKeys = [
    ...headers.flatMap(([name, held]) => (isApiKey('headers', name) ? held : [])),
    ...[...fields, ...undecoded].flatMap(([name, held = '']) => (isApiKey('query', name) ? held : [])),
  ];
  const bodies = [exchange.body, request?.body].map((body) => body?.malformed?.text ?? body?.value);
  return {
    response: { at, isApiKey },
    values: [url, parameters, exchange.headers, request?.headers, toFields(fields), ...bodies],
    marked: [...apiKeys, ...(known.marked ?? [])],
  };
}
