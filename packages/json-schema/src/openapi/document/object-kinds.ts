// The objects of the specification that a verdict reads: https://spec.openapis.org/oas/v3.2.0#objects-and-fields

import { isJsonObject } from '../../json/is-json-object';

export interface ObjectKind {
  /** What a message calls it. */
  readonly noun: string;
  /** The keys that some version of the specification gives it. */
  readonly keys: readonly string[];
  /** Where a key of its own lands if it is indented too far. `content/*` is each entry of `content`. */
  readonly below: readonly string[];
  /** For a map: whether a key that stands outside it looks like one of its entries. */
  readonly isEntry?: (key: string, value: unknown) => boolean;
}

const kind = (noun: string, keys: string, below = ''): ObjectKind => ({
  noun,
  keys: keys.split(' '),
  below: below.split(' ').filter(Boolean),
});

const map = (noun: string, isEntry?: ObjectKind['isEntry']): ObjectKind => ({ noun, keys: [], below: [], isEntry });

const holdsAny = (value: unknown, keys: readonly string[]): boolean =>
  isJsonObject(value) && keys.some((key) => value[key] !== undefined);

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

const HEADER_KEYS =
  'description required deprecated allowEmptyValue style explode allowReserved schema content example examples ' +
  'collectionFormat default';

export const DOCUMENT = kind(
  'the document',
  'openapi swagger $self info jsonSchemaDialect servers host basePath schemes consumes produces paths webhooks ' +
    'components definitions parameters responses securityDefinitions security tags externalDocs',
  'info paths components components/securitySchemes securityDefinitions definitions parameters responses',
);

export const PATHS = map('"paths"');

/** A map such as `components.responses`. */
export const COMPONENTS = map('the components');

/** A component may have any name, even that of a field. What it holds tells it from a field that has strayed. */
export function isComponent(value: unknown): boolean {
  return holdsAny(value, ['in', 'schema', 'content', 'headers']) || Object.keys(value ?? {}).join() === 'description';
}

export const PATH_ITEM = kind(
  'the path',
  `summary description servers parameters additionalOperations ${METHODS.join(' ')}`,
);

export const OPERATION = kind(
  'the operation',
  'tags summary description externalDocs operationId consumes produces parameters requestBody responses callbacks ' +
    'schemes deprecated security servers',
  'parameters/* requestBody responses responses/*',
);

export const PARAMETER = kind('the parameter', `name in ${HEADER_KEYS}`, 'schema items content content/*');

export const REQUEST_BODY = kind('the request body', 'description content required', 'content content/*');

export const RESPONSES = map('"responses"', (key, value) => /^[1-5](?:\d\d|xx)$/i.test(key) && isJsonObject(value));

export const RESPONSE = kind('the response', 'summary description headers content links', 'headers content content/*');

export const SWAGGER_RESPONSE = kind('the response', 'description schema headers examples', 'headers schema');

/** Some generators copy a response's schema to a key of their own, so a `type` alone does not show a header. */
export const HEADERS = map(
  '"headers"',
  (key, value) =>
    /^(?!default$)[a-z][\w-]*$/i.test(key) &&
    holdsAny(value, key.includes('-') ? ['schema', 'type', '$ref'] : ['schema']),
);

export const HEADER = kind('the header', HEADER_KEYS, 'schema items content content/*');

export const CONTENT = map('"content"', (key) => /^[\w*]+\/[\w*]/.test(key));

export const MEDIA_TYPE = kind(
  'the media type',
  'description schema itemSchema example examples encoding prefixEncoding itemEncoding',
  'schema encoding',
);

export const ENCODINGS = map('"encoding"', (_key, value) => holdsAny(value, ['contentType', 'style', 'explode']));

export const ENCODING = kind(
  'the encoding',
  'contentType headers encoding prefixEncoding itemEncoding style explode allowReserved',
);
