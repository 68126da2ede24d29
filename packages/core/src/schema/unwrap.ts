import type { AllOfNode, Node } from './node';
import { MOST_COMBINATIONS, pool, poolingOf } from './pool';
import { resolve } from './resolve';

/** The node that gives the verdict, under any that only annotate it or stand for it. */
export function unwrap(node: Node): Node {
  for (let current = node; ; ) {
    switch (current.kind) {
      case 'doc':
      case 'message':
      case 'example':
      case 'transform':
        current = current.inner;
        break;
      case 'lazy':
        current = resolve(current);
        break;
      case 'allOf':
        if (!standsFor(current)) return current;
        current = pool(current);
        break;
      default:
        return current;
    }
  }
}

/** Whether its pooled form is another node, which is small enough to use and gives the same verdict. */
function standsFor(node: AllOfNode): boolean {
  const { combinations, mixesKeyOptions } = poolingOf(node);
  return combinations <= MOST_COMBINATIONS && !mixesKeyOptions && pool(node) !== node;
}
