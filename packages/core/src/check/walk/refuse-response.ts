import type { Node } from '../../schema/node';
import { SchemaError } from '../../schema/schema-error';
import { unwrap } from '../../schema/unwrap';
import { holderOf, mayBeHolder } from '../../values/client-marks';
import { isObject, isRecord } from '../../values/kind';
import { hasResponseForm, isResponse, WATCHED } from '../../values/response';
import type { ExternalEngine, ResponseEngine } from '../foreign/external-engine';
import { probe } from './checker';
import type { Walk } from './walk';

/**
 * Throws if a schema of a body is given a client's whole response, or a list of them. Such a check passes wherever the
 * schema's keys are optional, and passes under `.not` wherever they are not.
 *
 * An unwatched fetch `Response` is no record, so it fails a literal with a line of advice that users have in their snapshots.
 * `evenFetch` is for where that failure would be a pass, or would give no advice.
 */
export function refuseResponse(
  node: Node,
  value: unknown,
  walk: Walk,
  evenFetch = node.kind === 'not' || node.kind === 'external',
): void {
  const item = node.kind === 'array' ? firstItem(value) : undefined;
  if (item !== undefined) refuseResponse((node as Node & { item: Node }).item, item, walk, evenFetch || undefined);
  if (
    holderOf(value) === 'error' &&
    unwrap(node).kind === 'external' &&
    subjectOf(node, value as object, walk) === 'body'
  ) {
    throw new SchemaError(
      "The schema describes a body, but the value is a client's error. Pass the body of its .response, or check that " +
        'response with httpResponse({ body: schema }) from ratify-schema/http, or with what openApi() returns.',
    );
  }
  if (!isTakenForBody(node, value, walk, evenFetch)) return;
  throw new SchemaError(
    'The schema describes a body, but the value is a whole response. Pass the body, or check the response with ' +
      'httpResponse({ body: schema }) from ratify-schema/http, or with what openApi() returns.',
  );
}

/** A client's response is known for what it is. Plain data could be a body, so there must be more against it. */
function isTakenForBody(node: Node, value: unknown, walk: Walk, evenFetch: boolean): boolean {
  if (!isResponse(value)) return walk.depth === 0 && hasResponseForm(value) && passesUnread(node, value, walk);
  const response = value as object;
  return (evenFetch || isRecord(value) || WATCHED in response) && subjectOf(node, response, walk) === 'body';
}

/** Whether a document's schema passes an object only because it has none of the keys that the schema is about. */
function passesUnread(wrapped: Node, value: object, walk: Walk): boolean {
  const node = unwrap(wrapped);
  if (node.kind === 'nullable' || node.kind === 'optional' || node.kind === 'options') {
    return passesUnread(node.inner, value, walk);
  }
  const keys = (node.kind === 'external' && (node.engine as ExternalEngine).namedKeys?.()) || [];
  return keys.length > 0 && !keys.some((key) => Object.hasOwn(value, key)) && probe(node, value, walk);
}

/** A quick test for a value that has passed a schema of objects or arrays. `false` means there is nothing to refuse. */
export function mayHoldResponse(value: unknown): boolean {
  const first = Array.isArray(value) ? value[0] : value;
  return isObject(first) && mayBeHolder(first);
}

/** Without running a getter, whose error would belong to the check itself. */
function firstItem(value: unknown): unknown {
  try {
    return Array.isArray(value) ? Object.getOwnPropertyDescriptor(value, 0)?.value : undefined;
  } catch {
    return undefined;
  }
}

/** What a schema is about. One such as `null` or `String` says nothing either way, and a function cannot be asked. */
function subjectOf(wrapped: Node, response: object, walk: Walk): 'body' | 'response' | undefined {
  const node = unwrap(wrapped);
  const isPart = (key: unknown): boolean => typeof key === 'string' && key in response && !(key in Object.prototype);
  const naming = (keys: readonly unknown[]): 'body' | 'response' =>
    isRecord(response) && keys.some(isPart) ? 'response' : 'body';
  switch (node.kind) {
    case 'object':
      return naming(node.fields.map(({ key }) => key));
    case 'external': {
      const engine = node.engine as ExternalEngine | ResponseEngine;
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
