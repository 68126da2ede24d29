import type { AllOfNode, Node } from './node';
import { MOST_COMBINATIONS, pool, poolingOf } from './pool';
import { resolve } from './resolve';

/** The node that gives the verdict, without the wrappers that only describe it or refer to it. */
export function unwrap(node: Node): Node {
  for (let at = node; ; ) {
    if (at.kind === 'doc' || at.kind === 'message' || at.kind === 'example' || at.kind === 'transform') at = at.inner;
    else if (at.kind === 'lazy') at = resolve(at);
    else if (at.kind === 'allOf' && hasUsablePool(at)) at = pool(at);
    else return at;
  }
}

/** Whether its pooled form is another node, which is small enough to use and gives the same verdict. */
function hasUsablePool(node: AllOfNode): boolean {
  const { combinations, mixesKeyOptions } = poolingOf(node);
  return combinations <= MOST_COMBINATIONS && !mixesKeyOptions && pool(node) !== node;
}
