import { probe } from '../check/walk/checker';
import type { Walk } from '../check/walk/walk';
import { mayBeMissing } from '../schema/may-be-missing';
import type { LazyNode, Node } from '../schema/node';
import { resolve } from '../schema/resolve';
import { copy } from '../values/copy';
import { isObject } from '../values/kind';
import type { Write } from './writes';

/** The state of one run of `sanitize` or `sanitizeInPlace`. */
export class Sanitizing {
  /** In place, the changes to make once all of them are known. */
  readonly writes: Write[] = [];
  /** Whether a container is to be changed, and not copied. */
  inPlace: boolean;
  private readonly shapes = new Map<unknown, Node>();
  /** The results of the containers that enclose the one being converted, by depth, for a cycle to come back to. */
  private readonly open: { readonly node: Node; readonly result: object }[] = [];
  /** Once there is a cycle, every result, as there may be very many ways round it. */
  private done: Map<Node, Map<object, object>> | undefined;

  constructor(
    readonly walk: Walk,
    readonly keepsUndeclared: boolean,
  ) {
    this.inPlace = keepsUndeclared;
  }

  /** A value that needs no converting. */
  keep(value: unknown): unknown {
    return this.inPlace || !isObject(value) ? value : copy(value, false, this.walk.depth);
  }

  mayBeMissing(node: Node): boolean {
    return mayBeMissing(node, (standard) => probe(standard, undefined, this.walk));
  }

  /** One node for all the lazy nodes with one function, so that a cycle is seen to come back to it. */
  shapeOf(node: LazyNode): Node {
    const shape = this.shapes.get(node.get) ?? resolve(node);
    this.shapes.set(node.get, shape);
    return shape;
  }

  /** The result for a container that has been reached before through a cycle. */
  recall(node: Node, value: object): object | undefined {
    if (this.shapes.size === 0) return undefined;
    const { parents, depth } = this.walk;
    for (let at = 0; at < depth; at++) {
      if (parents[at] !== value || this.open[at].node !== node) continue;
      this.done ??= new Map();
      return this.open[at].result;
    }
    return this.done?.get(node)?.get(value);
  }

  /** Steps into a container whose result is going to be `result`. */
  enter(node: Node, value: object, result: object): number {
    const slot = this.walk.enter(value);
    this.open[slot] = { node, result };
    this.done?.set(node, (this.done.get(node) ?? new Map<object, object>()).set(value, result));
    return slot;
  }
}
