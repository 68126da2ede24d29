import { allOfNode, objectNode } from '../../schema/build';
import { containsNode, exampleNode } from '../../schema/example';
import type { AsymmetricNode, Node } from '../../schema/node';
import { isObject } from '../../values/kind';
import { admits } from './admits';
import { checkSafely } from './checker';
import type { Walk } from './walk';

/**
 * Reports why `expect.objectContaining` or `expect.arrayContaining` refused a value, at the key or item that is wrong.
 * Gives `false` if it finds nothing to report. The verdict is the matcher's either way.
 */
export function explainMatcher({ matcher }: AsymmetricNode, value: unknown, walk: Walk): boolean {
  const { faults } = walk;
  const node = faults && spellMatcher(matcher);
  if (!node || !admits(node, value)) return false;
  const before = faults.total;
  checkSafely(node, value, walk);
  return faults.total > before;
}

function spellMatcher(matcher: unknown): Node | undefined {
  if (!isObject(matcher) || !('asymmetricMatch' in matcher)) return undefined;
  const { sample, inverse } = matcher as { sample?: unknown; inverse?: boolean };
  if (inverse || !isObject(sample)) return undefined;
  const spell = (part: unknown): Node => spellMatcher(part) ?? exampleNode('equal', part, {}).inner;
  if (String(matcher) === 'ObjectContaining') {
    const fields = Object.entries(sample).flatMap(([key, part]) =>
      part === undefined ? [] : { key, node: spell(part) },
    );
    return objectNode(fields, { extraKeys: 'allow' });
  }
  // Unlike `contains`, it lets one item serve for several of its members.
  const isList = String(matcher) === 'ArrayContaining' && Array.isArray(sample);
  return isList ? allOfNode(sample.map((item) => containsNode([spell(item)]))) : undefined;
}
