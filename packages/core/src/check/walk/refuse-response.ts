import type { Node } from '../../schema/node';
import { SchemaError } from '../../schema/schema-error';
import { unwrap } from '../../schema/unwrap';
import { type Holder, holderOf, mayBeHolder } from '../../values/client-marks';
import { isObject, isRecord } from '../../values/kind';
import { hasResponseForm, isResponse, WATCHED } from '../../values/response';
import { unlessThrown } from '../../values/unless-thrown';
import type { Engine, ResponseEngine } from '../foreign/external-engine';
import { probe } from './checker';
import type { Walk } from './walk';

/**
 * Throws if a schema of a body is given what holds the body, such as a client's whole response, or a list of those.
 * Such a check passes wherever the schema's keys are optional, and passes under `.not` wherever they are not.
 */
export function refuseResponse(node: Node, value: unknown, walk: Walk, isNegated = node.kind === 'not'): void {
  // A getter is not run, since its error would belong to the check itself.
  const firstItem = (): unknown => Array.isArray(value) && Object.getOwnPropertyDescriptor(value, 0)?.value;
  if (node.kind === 'array') refuseResponse(node.item, unlessThrown(firstItem), walk, isNegated || undefined);
  if (!isObject(value)) return;
  const holder = holderOf(value);
  if (holder === 'error' && unwrap(node).kind === 'external' && subjectOf(node, value, walk) === 'body') {
    throw new SchemaError(
      "The schema describes a body, but the value is a client's error. Pass the body of its .response, or check that " +
        'response with httpResponse({ body: schema }) from ratify-schema/http, or with what openApi() returns.',
    );
  }
  const wrapper = holder && WRAPPERS[holder];
  // Where the check fails, its own message shows what the value is.
  if (wrapper && walk.depth === 0 && isAboutOtherKeys(node, value, walk) && (isNegated || probe(node, value, walk))) {
    throw new SchemaError(
      `The schema describes a body, but the value is ${wrapper}. See docs/recipes.md in ratify-schema.`,
    );
  }
  if (!isTakenForBody(node, value, walk, isNegated)) return;
  throw new SchemaError(
    'The schema describes a body, but the value is a whole response. Pass the body, or check the response with ' +
      'httpResponse({ body: schema }) from ratify-schema/http, or with what openApi() returns.',
  );
}

const WRAPPERS: Partial<Record<Holder, string>> = {
  'sdk result': "an SDK's result. Pass its .data, or its .error",
  'unread result': 'a result whose body has not been read. Pass await result.body.json()',
  'mock response': 'a mock of a response. Pass its ._getJSONData()',
  'plain result': 'a result that holds one. Pass its .body, parsed if it is JSON text',
  stream: 'a stream. Read it, and pass what it holds',
};

function isAboutOtherKeys(node: Node, wrapper: object, walk: Walk): boolean {
  const keys = namedKeys(node);
  // Plain data could be a body, so a schema that names no key at all takes it.
  if (keys.length === 0 && holderOf(wrapper) === 'plain result') return false;
  return !keys.some((key) => isPartOf(wrapper, key)) && subjectOf(node, wrapper, walk) === 'body';
}

function namedKeys(wrapped: Node): readonly unknown[] {
  const node = unwrap(wrapped);
  if (node.kind === 'object') return node.fields.map(({ key }) => key);
  if (node.kind === 'external') return (node.engine as Engine).namedKeys?.() ?? [];
  if (node.kind === 'anyOf' || node.kind === 'allOf') return node.members.flatMap(namedKeys);
  return 'inner' in node ? namedKeys(node.inner) : [];
}

function isPartOf(holder: object, key: unknown): boolean {
  return typeof key === 'string' && key in holder && !(key in Object.prototype);
}

/** A client's response is known for what it is. Plain data could be a body, so there must be more against it. */
function isTakenForBody(node: Node, value: object, walk: Walk, isNegated: boolean): boolean {
  if (!isResponse(value)) return walk.depth === 0 && hasResponseForm(value) && passesUnread(node, value, walk);
  // An unwatched standard `Response` is no record, so it fails a literal, with advice that users have in their snapshots.
  const failsWithAdvice = !isNegated && node.kind !== 'external' && !isRecord(value) && !(WATCHED in value);
  return !failsWithAdvice && subjectOf(node, value, walk) === 'body';
}

/** Whether a document's schema passes an object only because it has none of the keys that the schema is about. */
function passesUnread(wrapped: Node, value: object, walk: Walk): boolean {
  const node = unwrap(wrapped);
  if (node.kind === 'nullable' || node.kind === 'optional' || node.kind === 'options') {
    return passesUnread(node.inner, value, walk);
  }
  const keys = (node.kind === 'external' && (node.engine as Engine).namedKeys?.()) || [];
  return keys.length > 0 && !keys.some((key) => Object.hasOwn(value, key)) && probe(node, value, walk);
}

/** A quick test for a value that has passed a schema of objects or arrays. `false` means there is nothing to refuse. */
export function mayHoldResponse(value: unknown): boolean {
  const first = Array.isArray(value) ? value[0] : value;
  return isObject(first) && mayBeHolder(first);
}

/** What a schema is about. One such as `null` or `String` says nothing either way, and a function cannot be asked. */
function subjectOf(wrapped: Node, response: object, walk: Walk): 'body' | 'response' | undefined {
  const node = unwrap(wrapped);
  const naming = (keys: readonly unknown[]): 'body' | 'response' =>
    isRecord(response) && keys.some((key) => isPartOf(response, key)) ? 'response' : 'body';
  switch (node.kind) {
    case 'object':
      return naming(node.fields.map(({ key }) => key));
    case 'external': {
      const engine = node.engine as Engine | ResponseEngine;
      if ('checkResponse' in engine) return 'response';
      return engine.mayDescribeResponse ? naming(engine.namedKeys?.() ?? []) : 'body';
    }
    case 'array':
    case 'tuple':
    case 'unordered':
    case 'record':
      return 'body';
    case 'type':
      return node.type === 'Object' || node.type === 'Array' ? 'body' : undefined;
    case 'nullable':
    case 'optional':
    case 'options':
    case 'not':
      return subjectOf(node.inner, response, walk);
    case 'anyOf':
    case 'allOf': {
      const subjects = node.members.map((member) => subjectOf(member, response, walk));
      if (!subjects.includes('response')) return subjects.includes('body') ? 'body' : undefined;
      const letsItBy = (member: Node, index: number): boolean =>
        subjects[index] === 'body' && probe(member, response, walk);
      return node.kind === 'anyOf' && node.members.some(letsItBy) ? 'body' : 'response';
    }
    case 'instance':
    case 'predicate':
    case 'rules':
    case 'asymmetric':
    case 'anything':
      return 'response';
    default:
      return undefined;
  }
}
