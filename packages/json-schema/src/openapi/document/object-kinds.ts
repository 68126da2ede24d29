// The objects of the specification that a verdict reads: https://spec.openapis.org/oas/v3.2.0#objects-and-fields

import { isJsonObject } from '../../json/is-json-object';
import { IN_SOME_DRAFT } from '../../schema/link/keywords';

export interface ObjectKind {
  /** What a message calls it. */
  readonly noun: string;
  /** The keys that some version of the specification gives it, less annotations such as `description`. */
  readonly keys: readonly string[];
  /** Where a key of its own lands if it is indented too far. `content/*` is each entry of `content`. */
  readonly below: readonly string[];
  /** Whether it takes a key that `keys` does not list. */
  readonly takes?: (key: string) => boolean;
}

function kind(noun: string, keys: string, below = '', takes?: ObjectKind['takes']): ObjectKind {
  return { noun, takes, keys: keys.match(/\S+/g) ?? [], below: below.match(/\S+/g) ?? [] };
}

const map = (noun: string, takes?: ObjectKind['takes']): ObjectKind => kind(noun, '', '', takes);

/** A schema, or a keyword of one, is judged where the object's schema is looked for. That gives a better mend. */
const isOfSchema = (key: string): boolean => key === 'schema' || IN_SOME_DRAFT.has(key);

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

const HEADER_KEYS = 'required allowEmptyValue style explode allowReserved schema content collectionFormat';

export const DOCUMENT = kind(
  'the document',
  'openapi swagger $self info jsonSchemaDialect servers host basePath schemes consumes produces paths webhooks ' +
    'components definitions parameters responses securityDefinitions security tags externalDocs',
  'info paths components components/securitySchemes securityDefinitions definitions parameters responses',
);

/** Some generators leave out a path's first slash, so any key may be a path unless it is a field of one. */
export const PATHS = map('"paths"', (key) => !isOfSchema(key) && key !== 'parameters');

/** A map such as `components.responses`. */
export const COMPONENTS = map('the components');

/** A component may have any name, even that of a field. What it holds tells it from a field that has strayed. */
export function isComponent(value: unknown): boolean {
  const keys = isJsonObject(value) ? Object.keys(value) : [];
  return keys.some((key) => /^(?:in|schema|content|headers)$/.test(key)) || keys.join() === 'description';
}

export const PATH_ITEM = kind('the path', `servers parameters additionalOperations ${METHODS.join(' ')}`);

export const OPERATION = kind(
  'the operation',
  'tags operationId consumes produces parameters requestBody responses callbacks schemes security servers',
  'parameters/* requestBody responses responses/*',
);

export const PARAMETER = kind('the parameter', `name in ${HEADER_KEYS}`, 'schema items content content/*', isOfSchema);

export const REQUEST_BODY = kind('the request body', 'content required', 'content content/*', isOfSchema);

export const RESPONSES = map('"responses"', (key) => /^(?:\d|default$)/i.test(key));

export const RESPONSE = kind('the response', 'headers content links', 'headers content content/*', isOfSchema);

export const SWAGGER_RESPONSE = kind('the response', 'schema headers content', 'headers schema', isOfSchema);

export const HEADERS = map('"headers"');

export const HEADER = kind('the header', HEADER_KEYS, 'schema items content content/*', isOfSchema);

export const CONTENT = map('"content"', (key) => key.includes('/') || isOfSchema(key));

export const MEDIA_TYPE = kind(
  'the media type',
  'schema itemSchema encoding prefixEncoding itemEncoding',
  'schema encoding',
  isOfSchema,
);

export const ENCODINGS = map('"encoding"');

export const ENCODING = kind(
  'the encoding',
  'contentType headers encoding prefixEncoding itemEncoding style explode allowReserved',
);
