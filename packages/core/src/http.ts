export type { ResponseSchema } from './api/types/response';
export { assertCallsConformed } from './http/failed-calls';
export { httpResponse } from './http/http-response';
export type { WatchOptions } from './http/judge-watched';
export { type ResponseData, readResponse } from './http/read-response';
export { watchServers } from './http/servers/watch-servers';
export { watch } from './http/watch';
