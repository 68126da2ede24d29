import type { ArrayNode, Node, ObjectNode } from '../../schema/node';
import { MAX_DEPTH } from '../../values/limit';
import type { Engine } from '../foreign/external-engine';
import type { Walk } from '../walk/walk';
import { CodeBuilder } from './code-builder';
import type { FieldMask } from './field-mask';
import { generateChecks } from './generate';
import { lowerEachField, lowerNode, MOST_LEVELS } from './lower-node';
import { NEVER } from './shape';

/** Generated code can only vouch for a value. Whatever it doubts, as it does a class instance, goes to the walk. */
export interface Generated {
  passes(value: unknown): boolean;
  /** For an object node, the fields that the walk must check. */
  scanFields(value: unknown): FieldMask;
}

/** After this many objects or items, generating code for a schema has paid for itself. */
export const HOT = 400;

/** The code for `extraKeys` of 'reject' and of 'allow'. `null` where there can be none. */
type Cache = [strict: Generated | null | undefined, lenient: Generated | null | undefined];

/** Counts a use of the node, and gives its generated code once it is hot. */
export function generatedFor(node: ArrayNode | ObjectNode, walk: Walk, weight: number): Generated | null {
  if (node.uses < HOT) {
    node.uses += weight;
    if (node.uses < HOT) return null;
  }
  if (walk.settings.loose || walk.settings.sent || walk.depth > MAX_DEPTH - MOST_LEVELS) return null;
  const lenient = walk.settings.extraKeys === 'allow' ? 1 : 0;
  node.generated ??= [undefined, undefined];
  const cache = node.generated as Cache;
  if (cache[lenient] === undefined) cache[lenient] = generate(node, lenient === 1);
  return cache[lenient] ?? null;
}

/** `null` if code generation is forbidden here. */
export function generate(node: ArrayNode | ObjectNode, lenient: boolean): Generated | null {
  if (CodeBuilder.forbidden) return null;
  const fields = node.kind === 'object' ? lowerEachField(node, lenient) : undefined;
  return generateChecks(lowerNode(node, lenient) ?? NEVER, fields);
}

/** The code that a hot schema already has for the default options. */
export function generatedAlready(node: Node): Engine['generated'] | null {
  if (node.kind === 'external') return (node.engine as Engine).generated;
  return ((node as ObjectNode).generated as Cache | undefined)?.[0];
}
