export { type JsonSchemaOptions, jsonSchema } from './api/json-schema';
export { type OpenApi, type OpenApiOptions, openApi } from './api/open-api';
export type { Dialect } from './schema/link/dialect';
