import { descend } from '../check/walk/descend';
import type { Walk } from '../check/walk/walk';
import type { LazyNode, Node } from '../schema/node';
import { resolve } from '../schema/resolve';
import { cached } from '../values/collect';
import { copy } from '../values/copy';
import { duplicates } from '../values/duplicates';
import { isObject } from '../values/kind';
import type { Path } from '../values/path';
import type { Write } from './writes';

/** The state of one run of `sanitize` or `sanitizeInPlace`. */
export class Sanitizing {
  /** In place, the changes to make once all of them are known. */
  readonly writes: Write[] = [];
  /** Whether a container is to be changed, and not copied. */
  inPlace: boolean;
  /** In place, the lists that must have no duplicates once the changes are made, each with its path. */
  private readonly uniqueLists = new Map<readonly unknown[], Path>();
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

  /** Whether a lazy node has been met, so that the value may have a cycle. */
  get isRecursive(): boolean {
    return this.shapes.size > 0;
  }

  /** A value that needs no converting. */
  keep(value: unknown): unknown {
    return this.inPlace || !isObject(value) ? value : copy(value, false, this.walk.depth);
  }

  /** Items that differed may have been converted to one value, or have lost the keys that told them apart. */
  requireUnique(list: readonly unknown[]): void {
    const { keys, depth } = this.walk;
    if (this.inPlace) this.uniqueLists.set(list, keys.slice(0, depth));
    else this.reportDuplicates(list, []);
  }

  /** For when the changes have been made. Tells whether there is still no fault. */
  checkUniqueLists(): boolean {
    for (const [list, path] of this.uniqueLists) this.reportDuplicates(list, path);
    return this.walk.faults?.total === 0;
  }

  private reportDuplicates(list: readonly unknown[], path: Path): void {
    const { walk } = this;
    for (const [index, first] of duplicates(list)) {
      const problem = { is: 'duplicate', code: 'unique', first, sanitized: true } as const;
      descend(walk, undefined, [...path, index], () => walk.fail(problem, list[index]));
    }
  }

  /** One node for all the lazy nodes with one function, so that a cycle is seen to come back to it. */
  shapeOf(node: LazyNode): Node {
    return cached(this.shapes, node.get, () => resolve(node));
  }

  /** The result for a container that has been reached before through a cycle. */
  recall(node: Node, value: object): object | undefined {
    if (!this.isRecursive) return undefined;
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
