import { LimitError } from '../../values/limit';
import type { Walk } from '../walk/walk';
import type { Fault, Problem } from './problem';

const MOST_FAULTS = 250_000;

/** How many different faults may take turns, as those of one row do, and still share what they have in common. */
const RECENT = 6;

/** A fault, with what held in the walk when it was found. */
interface Pattern extends Pick<Walk, 'rule' | 'wording'> {
  readonly fault: Fault;
}

/** The faults past those that a report keeps, packed small, for `report.at` to unpack. */
export class Overflow {
  /** For each: a fault that differs from it only in what follows, then its value (an object paired with its text), and its path. */
  private packed: unknown[] | undefined = [];
  private count = 0;
  private readonly recent: Pattern[] = [];

  constructor(private readonly firstOrder: number) {}

  /** A recent fault that says the same as this problem, and can stand as its pattern. */
  patternFor(walk: Walk, problem: Problem): Fault | undefined {
    for (const { fault, rule, wording } of this.recent) {
      const isPlacedAlike =
        fault.path.length === walk.depth && fault.settings === walk.settings && sameDataKeys(fault, walk);
      if (isPlacedAlike && rule === walk.rule && wording === walk.wording && sameProblem(fault.problem, problem))
        return fault;
    }
    return undefined;
  }

  get isFull(): boolean {
    return this.packed === undefined;
  }

  /** `pattern` is from `patternFor`, or else is the fault itself. */
  add(pattern: Fault, walk: Walk, actual: unknown, shown: string | undefined): void {
    if (++this.count > MOST_FAULTS) this.packed = undefined;
    const { packed, recent } = this;
    if (packed === undefined) return;
    if (pattern.order === this.firstOrder + this.count - 1) {
      recent.length = Math.min(recent.unshift({ fault: pattern, rule: walk.rule, wording: walk.wording }), RECENT);
    }
    packed.push(pattern, shown === undefined ? actual : [actual, shown]);
    for (let index = 0; index < walk.depth; index++) packed.push(walk.keys[index]);
  }

  unpack(): Fault[] {
    const { packed } = this;
    if (packed === undefined) {
      throw new LimitError(
        'at(): the mismatches that were not kept go past the limit of 250,000. Raise maxMismatches to keep more',
      );
    }
    const faults: Fault[] = [];
    for (let at = 0; at < packed.length; ) {
      const pattern = packed[at++] as Fault;
      const found = packed[at++];
      const [actual, shown] = Array.isArray(found) ? found : [found];
      const path = packed.slice(at, at + pattern.path.length) as PropertyKey[];
      at += path.length;
      faults.push({ ...pattern, path, actual, shown, parent: undefined, order: this.firstOrder + faults.length });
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
