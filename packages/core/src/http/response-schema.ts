import { makeSchema } from '../api/make-schema';
import type { Schema } from '../api/types/schema';
import type { Walk } from '../check/walk/walk';
import type { ExternalNode } from '../schema/node';
import type { ResponseNote } from '../values/response';
import { Exchange } from './exchange';
import { ResponseCheck } from './response-check';
import { type DocumentedSecrets, secretsOfExchange } from './secrets';
import { takeCapture } from './take-capture';

export interface ResponseSchemaParts extends Pick<ExternalNode, 'source' | 'label' | 'brief' | 'identity' | 'parts'> {
  check(exchange: Exchange, check: ResponseCheck): boolean;
  /** Asked only when there is a fault to report. */
  secrets?(exchange: Exchange): DocumentedSecrets;
}

/** A schema of whole responses. It has `methods` as its own properties, so they can be taken off it. */
export function responseSchema<Methods extends object = object>(
  given: ResponseSchemaParts,
  methods?: Methods,
): Schema & Methods {
  const { check, secrets = () => ({}) } = given;
  function checkResponse(response: unknown, walk: Walk): boolean {
    const captured = takeCapture(response);
    const exchange = new Exchange(captured);
    walk.responses ??= new Map();
    const note: ResponseNote = { operation: undefined, status: exchange.status, isCutShort: false };
    walk.responses.set(response, note);
    const at = walk.keys.slice(0, walk.depth);
    walk.addSecrets(() => secretsOfExchange(exchange, captured.url ?? '', at, secrets(exchange)));
    return check(exchange, new ResponseCheck(response, exchange, walk, note));
  }
  // Descriptors are copied so that a name that is a getter stays one.
  const { check: _, secrets: __, ...names } = Object.getOwnPropertyDescriptors(given);
  const node = Object.defineProperties({ kind: 'external', engine: { checkResponse } }, names);
  const schema = makeSchema(node as ExternalNode);
  return methods ? Object.assign(Object.create(schema), methods) : (schema as Schema & Methods);
}
