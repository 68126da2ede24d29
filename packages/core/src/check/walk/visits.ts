import { SchemaError } from '../../schema/schema-error';
import { cached } from '../../values/collect';
import type { Walk } from './walk';

/**
 * A faulty object is reported at each path that reaches it, up to this many times. There can be exponentially many
 * paths.
 */
const MOST_REPEATS = 100_000;

export interface Visit {
  /** `undefined` while the check is under way. */
  verdict: boolean | undefined;
  readonly depth: number;
  readonly placeReads: number;
  readonly reported: boolean;
  /** Whether a cycle came back here, and took the verdict to be a pass. */
  assumed: boolean;
  /** The only place where the verdict holds, if it depends on the place. */
  path: PropertyKey[] | undefined;
  readonly table: Map<object, Visit>;
}

/** Remembers the verdict of a schema on an object. That ends cycles, and keeps nested unions from taking exponential time. */
export class Visits {
  cyclic = false;
  private repeats = 0;
  private readonly byMode = new Map<number, Map<object, Map<object, Visit>>>();

  /** The verdict if it is known, or else a visit to `close` with it. */
  static open(walk: Walk, schema: object, value: object): boolean | Visit {
    walk.visits ??= new Visits();
    const tables = cached(walk.visits.byMode, walk.settings.mode, () => new Map<object, Map<object, Visit>>());
    const table = cached(tables, schema, () => new Map<object, Visit>());
    const earlier = table.get(value);
    const verdict = earlier && walk.visits.recall(walk, earlier);
    if (verdict !== undefined) return verdict;
    const { depth, placeReads } = walk;
    const reported = walk.faults !== undefined;
    const visit: Visit = { verdict: undefined, depth, placeReads, reported, assumed: false, path: undefined, table };
    table.set(value, visit);
    return visit;
  }

  static close(walk: Walk, visit: Visit, value: object, verdict: boolean): void {
    const visits = walk.visits as Visits;
    visit.verdict = verdict;
    if (visit.assumed && !verdict) visits.forgetPasses();
    if (visit.placeReads === walk.placeReads || visits.cyclic) return;
    if (walk.unionDepth > 0) visit.path = walk.keys.slice(0, visit.depth);
    else visit.table.delete(value);
  }

  private recall(walk: Walk, visit: Visit): boolean | undefined {
    if (visit.verdict === undefined) {
      if (visit.depth === walk.depth)
        throw new SchemaError('A rule block runs itself on the same value, so it never ends.');
      this.cyclic = true;
      visit.assumed = true;
      return true;
    }
    if (visit.path) {
      if (visit.depth !== walk.depth || visit.path.some((key, index) => key !== walk.keys[index])) return undefined;
      walk.placeReads++;
    }
    // A pass may have rested on an excuse, which counts for nothing in an attempt.
    if (visit.verdict && visit.reported && walk.faults === undefined && walk.mayExcuse) return undefined;
    if (visit.verdict || walk.faults === undefined) return visit.verdict;
    return visit.reported && (this.cyclic || ++this.repeats > MOST_REPEATS) ? false : undefined;
  }

  /** A cycle was assumed to pass and then failed, so the passes remembered since may be wrong. */
  private forgetPasses(): void {
    for (const tables of this.byMode.values()) {
      for (const table of tables.values()) {
        for (const [value, visit] of table) if (visit.verdict === true) table.delete(value);
      }
    }
  }
}
