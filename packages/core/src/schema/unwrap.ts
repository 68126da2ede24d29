import type { Node } from './node';
import { pool } from './pool';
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
        if (pool(current) === current) return current;
        current = pool(current);
        break;
      default:
        return current;
    }
  }
}
