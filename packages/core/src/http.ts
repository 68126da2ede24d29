export type { ResponseSchema } from './api/types/response';
export { httpResponse } from './http/http-response';
export { type ResponseData, readResponse } from './http/read-response';
export { watch } from './http/watch';
