import type { Node } from '../../schema/node';
import { SchemaError } from '../../schema/schema-error';
import { unwrap } from '../../schema/unwrap';
import { isPlain, isThenable } from '../../values/kind';
import { showPath } from '../../values/path';
import { unlessThrown } from '../../values/unless-thrown';
import type { Problem } from '../faults/problem';
import type { Walk } from './walk';

/** A plain object with a `then` is data. Any other thenable, such as a query or a request, is yet to be awaited. */
export function isPromise(value: unknown): value is object {
  return typeof value === 'object' && unlessThrown(() => isThenable(value) && !isPlain(value)) === true;
}

/** Throws for a promise that the schema does not ask for. A forgotten `await` would otherwise pass under `.not`. */
export function refuseUnawaited(node: Node, value: unknown, walk: Walk): void {
  if (!isPromise(value) || asksFor(node, value)) return;
  const at = walk.depth === 0 ? '' : ` at ${showPath(walk.keys.slice(0, walk.depth))}`;
  throw new SchemaError(`The value${at} is a promise. Await it first, or write Promise in the schema if one is meant.`);
}

/** The same for a part of the value that has failed. A union's attempt is let be, as another member may ask for it. */
export function refuseUnawaitedPart(problem: Problem, part: unknown, walk: Walk): void {
  if (typeof part !== 'object' || walk.depth === 0 || (walk.unionDepth > 0 && !walk.faults)) return;
  if ('node' in problem && problem.node) refuseUnawaited(problem.node, part, walk);
}

function asksFor(wrapped: Node, promise: object): boolean {
  const node = unwrap(wrapped);
  if ('members' in node) return node.members.some((member) => asksFor(member, promise));
  if ('inner' in node) return asksFor(node.inner, promise);
  // A schema of responses refuses a promise in its own words.
  if (node.kind === 'external') return 'checkResponse' in (node.engine as object);
  if (node.kind === 'same') return isPromise(node.value);
  // `expect.any(Promise)` has the class as its sample.
  const type = node.kind === 'instance' ? node.of : node.kind === 'asymmetric' && Reflect.get(node.matcher, 'sample');
  return typeof type === 'function' && type !== Object && (type.name === 'Promise' || promise instanceof type);
}
