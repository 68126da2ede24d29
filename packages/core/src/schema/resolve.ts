import { show } from '../values/show';
import { compile } from './compile';
import type { LazyNode, Node } from './node';
import { isReferenceError, SchemaError, unlessFatal } from './schema-error';

/** More lazy nodes than this in a row, with no object or array between them, is a loop that makes new ones. */
const LONGEST_CHAIN = 100;

/** What a lazy node stands for. */
export function resolve(node: LazyNode): Node {
  return node.target ?? resolveWithin(node, []);
}

function resolveWithin(node: LazyNode, chain: readonly LazyNode[]): Node {
  if (chain.length > LONGEST_CHAIN || chain.some((link) => link.get === node.get)) {
    throw new SchemaError(
      'lazy(): the schema comes back to itself without entering an object or an array, so it checks nothing.',
    );
  }
  const target = compile(call(node));
  // Resolves the lazy nodes that apply to the same value, to find a loop now. A loop would pass every value, as the
  // walk would take it for a cycle in the data.
  const pending = new Set([target]);
  for (const part of pending) {
    if (part.kind === 'lazy' && !part.target) resolveWithin(part, [...chain, node]);
    else if ('members' in part) for (const member of part.members) pending.add(member);
    else if ('inner' in part) pending.add(part.inner);
  }
  node.target = target;
  return target;
}

function call({ get }: LazyNode): unknown {
  try {
    return get();
  } catch (thrown) {
    const error = isReferenceError(thrown) ? thrown : unlessFatal(thrown);
    throw new SchemaError(`lazy(): the function threw ${show(error)}. It must return a schema.`, { cause: error });
  }
}
