import type { AllOfNode, Node } from './node';
import { MOST_COMBINATIONS, pool, poolingOf } from './pool';
import { resolve } from './resolve';

/** The node that gives the verdict, without the wrappers that only describe it or refer to it. */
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
        if (!hasUsablePool(current)) return current;
        current = pool(current);
        break;
      default:
        return current;
    }
  }
}

/** Whether its pooled form is another node, which is small enough to use and gives the same verdict. */
function hasUsablePool(node: AllOfNode): boolean {
  const { combinations, mixesKeyOptions } = poolingOf(node);
  return combinations <= MOST_COMBINATIONS && !mixesKeyOptions && pool(node) !== node;
}
