import { addTo } from '../../values/collect';
import { canonicalKey, type KeyMode } from '../../values/keyed';
import type { Path } from '../../values/path';
import type { Fault } from './problem';

/** A fault with one of these codes means that nothing under its path was checked. */
const BLOCKING = new Set(['type', 'missing-key', 'extra-key', 'ambiguous-key', 'alternatives', 'unreadable']);

const LOOSEST: KeyMode = { indifferentAccess: true, ignoreKeyCase: true };

/** The faults at and under one place in a value. They are sorted into its parts when one of those is first asked for. */
export class FaultTree {
  /** Those that end here, and may have kept a part from being checked. */
  private readonly blocking: Fault[] = [];
  private children: Map<string, FaultTree> | undefined;

  constructor(
    private readonly faults: readonly Fault[],
    private readonly depth = 0,
  ) {}

  /** Those that bear on one part of the value, in the order they were found. */
  within(part: Path): Fault[] {
    const lists: (readonly Fault[])[] = [];
    let tree: FaultTree | undefined = this;
    for (const step of part) {
      tree.children ??= tree.split();
      lists.push(tree.blocking);
      tree = tree.children.get(spelling(step, LOOSEST));
      if (tree === undefined) break;
    }
    return [...lists, tree?.faults ?? []]
      .flatMap((faults) => faults.filter((fault) => bearsOn(part, fault)))
      .sort((a, b) => a.order - b.order);
  }

  private split(): Map<string, FaultTree> {
    const byStep = new Map<string, Fault[]>();
    for (const fault of this.faults) {
      if ((stopOf(fault) ?? fault.path.length) > this.depth)
        addTo(byStep, spelling(fault.path[this.depth], LOOSEST), fault);
      else if (blocks(fault) || fault.problem.is === 'size') this.blocking.push(fault);
    }
    return new Map(Array.from(byStep, ([step, faults]) => [step, new FaultTree(faults, this.depth + 1)]));
  }
}

function bearsOn(part: Path, fault: Fault): boolean {
  const { path, problem, settings } = fault;
  const shared = Math.min(part.length, stopOf(fault) ?? path.length);
  for (let index = 0; index < shared; index++)
    if (spelling(part[index], settings) !== spelling(path[index], settings)) return false;
  if (path.length >= part.length || blocks(fault)) return true;
  return problem.is === 'size' && Number(String(part[path.length])) >= problem.size;
}

function blocks(fault: Fault): boolean {
  return stopOf(fault) !== undefined || BLOCKING.has(fault.problem.code);
}

function stopOf({ problem }: Fault): number | undefined {
  return problem.is === 'response' ? problem.stopsAt : undefined;
}

function spelling(key: PropertyKey, mode: KeyMode): string {
  return String(canonicalKey(key, mode));
}
