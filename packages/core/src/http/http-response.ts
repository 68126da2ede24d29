import { badArgument, compileArgument, refuseSurplus } from '../api/helpers/arguments/check-arguments';
import type { Literal } from '../api/types/literal';
import type { ResponseSchema } from '../api/types/response';
import type { Infer } from '../api/types/type-of';
import { admits } from '../check/walk/admits';
import { masked } from '../report/mask';
import { print, printBriefly } from '../report/print';
import { spellsNoValue } from '../report/without-secrets';
import { asLiteral, markHelpers } from '../schema/brand';
import { constNode, objectNode } from '../schema/build';
import type { Node } from '../schema/node';
import { checkOptionNames } from '../schema/option-names';
import { SchemaError } from '../schema/schema-error';
import { unwrap } from '../schema/unwrap';
import { isPlain } from '../values/kind';
import { HIDDEN, isSecretName } from '../values/secret-name';
import { Secrets } from '../values/secrets';
import type { Exchange } from './exchange';
import { headerOf } from './headers';
import type { ResponseCheck } from './response-check';
import { responseSchema } from './response-schema';

const PARTS = ['status', 'headers', 'body'] as const;

type Parts = { [Name in (typeof PARTS)[number]]?: Node };

/**
 * A schema of a whole response, from any client. Each part is a schema, and may be left out. Header names ignore case,
 * and other headers are allowed. The body is decoded by its `Content-Type`, and `body: absent` means that there is none.
 *
 * @example
 * const response = await readResponse(Response.json({ id: 7 }, { headers: { ETag: '"v1"' } }));
 * expect(response).toConformToSchema(httpResponse({ status: 200, headers: { etag: String }, body: { id: Number } }));
 */
export function httpResponse<const Body extends Literal = Literal>(parts: {
  readonly status?: Literal;
  readonly headers?: Literal;
  readonly body?: Body;
}): ResponseSchema<Infer<Body>>;
export function httpResponse(given: unknown, ...surplus: unknown[]): unknown {
  refuseSurplus('httpResponse(parts)', surplus, 'Options belong to the assertion.');
  const parts = compileParts(given);
  const brief = (): string => `httpResponse(${printBriefly(masked(printable(parts), [], new Secrets(undefined)))})`;
  return responseSchema({
    check(exchange, check) {
      checkParts(parts, exchange, check);
      return check.conforms;
    },
    // Printing is left until it is asked for, as it is slow and would resolve a `lazy` part too soon.
    get source() {
      return `httpResponse(${print(printable(parts))})`;
    },
    get label() {
      return brief();
    },
    get brief() {
      return brief();
    },
    identity: 'httpResponse',
    parts: shapeOf(parts),
  });
}

function compileParts(given: unknown): Parts {
  const wanted = 'an object with at least one of status, headers and body';
  if (!isPlain(given) || Object.keys(given).length === 0)
    throw badArgument('httpResponse()', 'its argument', wanted, given);
  checkOptionNames('httpResponse()', given, PARTS);
  const parts: Parts = {};
  for (const part of PARTS) if (part in given) parts[part] = compileArgument('httpResponse()', part, given[part]);
  const refuses = (node: Node | undefined, sample: unknown): boolean =>
    node !== undefined && node.kind !== 'lazy' && !admits(node, sample);
  if (refuses(parts.status, 200)) {
    throw new SchemaError(
      `httpResponse(): status must be a schema of a number, such as 200, [200, 201] or range(200, 299), got ${printBriefly(parts.status as Node)}.`,
    );
  }
  if (refuses(parts.headers, {})) {
    throw new SchemaError('httpResponse(): headers must be a schema of an object, such as { etag: String }.');
  }
  return parts;
}

function checkParts({ status, headers, body }: Parts, exchange: Exchange, check: ResponseCheck): void {
  if (status && !check.status(asLiteral(status))) return;
  if (headers?.kind === 'object' && headers.patterns.length === 0) {
    for (const { key, node } of headers.fields) {
      const name = String(key).toLowerCase();
      check.part(['headers', name], headerOf(exchange.headers, name), asLiteral(node));
    }
  } else if (headers) {
    check.part(['headers'], exchange.headers, asLiteral(headers), { extraKeys: 'allow', ignoreKeyCase: true });
  }
  if (body === undefined || unwrap(body).kind === 'anything') return;
  // `absent` takes null, which as JSON is a body.
  if (unwrap(body).kind === 'absent') check.noBody(['body'], exchange.body);
  else if (check.readable(['body'], exchange.body)) {
    check.part(['body'], exchange.body.value, asLiteral(body), undefined, exchange.body.sent);
  }
}

function shapeOf(parts: Parts): Node {
  return objectNode(Object.entries(parts).map(([key, node]) => ({ key, node })));
}

/** Without the values that the schema names for secrets: under `.not`, those are the response's own. */
function printable(parts: Parts): Node {
  return shapeOf(parts.headers ? { ...parts, headers: withoutSecrets(parts.headers) } : parts);
}

function withoutSecrets(node: Node): Node {
  if (node.kind === 'example') return withoutSecrets(node.inner);
  if ('inner' in node) return { ...node, inner: withoutSecrets(node.inner) };
  if ('members' in node) return { ...node, members: node.members.map(withoutSecrets) };
  if (node.kind !== 'object') return node;
  const fields = node.fields.map((field) =>
    isSecretName(String(field.key)) && !spellsNoValue(field.node) ? { ...field, node: constNode(HIDDEN) } : field,
  );
  return { ...node, fields };
}

markHelpers(httpResponse);
