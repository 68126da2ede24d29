import type { ArrayNode, ObjectNode } from '../schema/node';
import { MAX_DEPTH } from '../values/limit';
import { type FastCheck, generate, MOST_LEVELS } from './generate';
import type { Walk } from './walk';

/** After this many objects or items, generating code for a schema has paid for itself. */
export const HOT = 400;

/** The code for `extraKeys` of 'reject' and of 'allow'. `null` where there can be none. */
type Generated = [strict: FastCheck | null | undefined, lenient: FastCheck | null | undefined];

/** `true` if generated code finds that the value conforms. `false` leaves the verdict to the walk. */
export function passesFast(node: ArrayNode | ObjectNode, value: unknown, walk: Walk, weight: number): boolean {
  if (node.uses < HOT) {
    node.uses += weight;
    if (node.uses < HOT) return false;
  }
  if (walk.settings.loose || walk.depth > MAX_DEPTH - MOST_LEVELS) return false;
  const lenient = walk.settings.extraKeys === 'allow' ? 1 : 0;
  node.fast ??= [undefined, undefined];
  const generated = node.fast as Generated;
  if (generated[lenient] === undefined) generated[lenient] = generate(node, lenient === 1);
  return generated[lenient]?.(value) ?? false;
}

/** The code that a hot schema already has for the default options. */
export function fastCheckOf(node: object): FastCheck | null | undefined {
  return ((node as ObjectNode).fast as Generated | undefined)?.[0];
}
