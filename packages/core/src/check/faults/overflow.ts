import type { Walk } from '../walk/walk';
import type { Fault, Problem } from './problem';

const MOST_FAULTS = 250_000;

/** How many patterns are remembered. Each row of a list tends to repeat the same few faults in turn. */
const RECENT = 6;

/** Entries go in arrays of this length, since copying one long array as it grows would be the main cost. */
const CHUNK = 1024;

/** A fault that later ones are stored as copies of, with the walk's rule name and wording when it was found. */
interface Pattern extends Pick<Walk, 'rule' | 'wording'> {
  readonly fault: Fault;
}

/** The faults past those that a report keeps, packed small, for `report.at` to unpack. */
export class Overflow {
  /**
   * Each fault is stored as a run of entries: its pattern, then its value, then each step of its path. A value that is
   * an object is stored as `[object, text]`. This is `undefined` once there are too many faults to keep.
   */
  private chunks: unknown[][] | undefined = [];
  private chunk: unknown[] = [];
  private used = 0;
  private count = 0;
  private readonly recent: Pattern[] = [];

  constructor(private readonly firstOrder: number) {}

  get isFull(): boolean {
    return this.chunks === undefined;
  }

  /** A recent fault that says the same as this problem, and can stand as its pattern. */
  patternFor(walk: Walk, problem: Problem): Fault | undefined {
    for (let index = 0; index < this.recent.length; index++) {
      const { fault, rule, wording } = this.recent[index];
      const isPlacedAlike =
        fault.path.length === walk.depth && fault.settings === walk.settings && sameDataKeys(fault, walk);
      const isWordedAlike = rule === walk.rule && wording === walk.wording;
      if (isPlacedAlike && isWordedAlike && sameProblem(fault.problem, problem)) return fault;
    }
    return undefined;
  }

  /** `pattern` is from `patternFor`, or else is the fault itself. */
  add(pattern: Fault, walk: Walk, actual: unknown, shown: string | undefined): void {
    const { recent } = this;
    const { keys, depth } = walk;
    if (pattern.order === this.firstOrder + this.count) {
      recent.length = Math.min(recent.unshift({ fault: pattern, rule: walk.rule, wording: walk.wording }), RECENT);
    }
    if (++this.count > MOST_FAULTS) this.chunks = undefined;
    if (this.used + 2 + depth > this.chunk.length) {
      this.chunk = new Array(CHUNK);
      this.chunks?.push(this.chunk);
      this.used = 0;
    }
    const { chunk, used } = this;
    chunk[used] = pattern;
    chunk[used + 1] = shown === undefined ? actual : [actual, shown];
    for (let index = 0; index < depth; index++) chunk[used + 2 + index] = keys[index];
    this.used = used + 2 + depth;
  }

  unpack(): Fault[] {
    const faults: Fault[] = [];
    for (const chunk of this.chunks ?? []) {
      for (let at = 0; chunk[at] !== undefined; ) {
        const pattern = chunk[at++] as Fault;
        const found = chunk[at++];
        const [actual, shown] = Array.isArray(found) ? found : [found];
        const path = chunk.slice(at, at + pattern.path.length) as PropertyKey[];
        at += path.length;
        faults.push({ ...pattern, path, actual, shown, parent: undefined, order: this.firstOrder + faults.length });
      }
    }
    return faults;
  }
}

function sameProblem(a: Problem, b: Problem): boolean {
  if (a.is !== b.is || a.code !== b.code) return false;
  if (a.is === 'unmet') return a.node === (b as typeof a).node;
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => Reflect.get(a, name) === Reflect.get(b, name));
}

function sameDataKeys({ dataKeys }: Fault, walk: Walk): boolean {
  for (let index = 0; walk.dataKeys && index < walk.depth; index++) {
    if (!dataKeys?.[index] !== !walk.dataKeys[index]) return false;
  }
  return true;
}
