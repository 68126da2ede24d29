import * as helpers from './api/helpers';
import { markHelpers } from './schema/brand';

export { assertConforms } from './api/assert-conforms';
export { conforms } from './api/conforms';
export * from './api/helpers';
export { inferSchema } from './api/infer-schema';
export { ratify } from './api/ratify';
export { sanitize, sanitizeInPlace } from './api/sanitize';
export { type ToJsonSchemaOptions, toJsonSchema } from './api/to-json-schema';
export type { Literal } from './api/types/literal';
export type { Schema } from './api/types/schema';
export type { Block, Scope } from './api/types/scope';
export type { Infer, Sanitized } from './api/types/type-of';
export { ConformanceError } from './report/conformance-error';
export type { Report } from './report/report';
export type { Mismatch, MismatchCode } from './schema/mismatch';
export type { Options } from './schema/options';
export { SchemaError } from './schema/schema-error';
export type { Format } from './values/formats';
export { LimitError } from './values/limit';

markHelpers(...Object.values(helpers).filter((each) => typeof each === 'function'));
