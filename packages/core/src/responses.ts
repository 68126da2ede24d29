// What `@ratify/json-schema` needs to check whole responses. It is not public, and may change in any release.

export type { Credential } from './check/faults/response-problem';
export type { Body } from './http/decode/body';
export { partsOf, toFields } from './http/decode/forms';
export { readLongIntegers } from './http/decode/long-integers';
export { type BodyKind, bodyKindOf, type MediaType, parseMediaType } from './http/decode/media-type';
export { asBytes, bytesAsText, decodeText } from './http/decode/text';
export type { Exchange, Message } from './http/exchange';
export { headerOf } from './http/headers';
export type { ResponseCheck } from './http/response-check';
export { responseSchema } from './http/response-schema';
export type { DocumentedSecrets } from './http/secrets';
export { pairLookalikes } from './values/spelling';
export { splitUrl } from './values/url';
