export { type JsonSchemaOptions, jsonSchema } from './json-schema';
export type { Dialect } from './link/dialect';
export { type OpenApi, type OpenApiOptions, openApi } from './open-api';
