export type { ResponseSchema } from './api/types/response';
export { assertCallsConformed } from './http/failed-calls';
export { httpResponse } from './http/http-response';
export { type ResponseData, readResponse } from './http/read-response';
export { watch } from './http/watch';
