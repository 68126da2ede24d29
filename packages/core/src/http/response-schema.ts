import { makeSchema } from '../api/make-schema';
import type { Schema } from '../api/types/schema';
import type { Walk } from '../check/walk/walk';
import type { ExternalNode } from '../schema/node';
import type { ResponseNote } from '../values/response';
import { addWithoutSecrets } from './add-without-secrets';
import { Exchange } from './exchange';
import { ResponseCheck } from './response-check';
import { Blanker, type SecretNames, secretValues } from './secrets';
import { takeCapture } from './take-capture';

export interface ResponseSchemaParts extends Pick<ExternalNode, 'source' | 'label' | 'brief' | 'identity' | 'parts'> {
  check(exchange: Exchange, check: ResponseCheck): boolean;
  /** Asked only when there is a fault to report. */
  secrets?(): SecretNames;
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
    // Another schema may have found faults in this response already.
    const blankKey = walk.responses.get(response)?.blankKey;
    const note: ResponseNote = { operation: undefined, status: exchange.status, isCutShort: false, blankKey };
    walk.responses.set(response, note);
    const { depth, record } = walk;
    const values = (): string[] => secretValues(exchange, captured.url, secrets());
    let blanker: Blanker | undefined;
    walk.record = (problem, actual) => {
      blanker ??= new Blanker(values());
      note.blankKey ??= blanker.key.bind(blanker);
      addWithoutSecrets(walk, depth, secrets(), blanker, problem, actual);
    };
    try {
      return check(exchange, new ResponseCheck(response, exchange, walk, note, values));
    } finally {
      walk.record = record;
    }
  }
  // Descriptors are copied so that a name that is a getter stays one.
  const { check: _, secrets: __, ...names } = Object.getOwnPropertyDescriptors(given);
  const node = Object.defineProperties({ kind: 'external', engine: { checkResponse } }, names);
  const schema = makeSchema(node as ExternalNode);
  return methods ? Object.assign(Object.create(schema), methods) : (schema as Schema & Methods);
}
