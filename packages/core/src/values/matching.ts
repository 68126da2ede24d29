import { cached } from './collect';
import { LimitError } from './limit';

const MOST_ATTEMPTS = 2_000_000;

/** The limit rises by this much for each item, so work that is linear in the data never reaches it. */
const ATTEMPTS_EACH = 20;

/** Makes a function to call before each comparison of two among `count` items. It throws past the limit. */
export function attemptCounter(what: string, count: number): (attempts?: number) => void {
  let left = MOST_ATTEMPTS + ATTEMPTS_EACH * count;
  return (attempts = 1) => {
    left -= attempts;
    if (left < 0) throw new LimitError(`${what} goes past the limit of 2,000,000 comparisons`);
  };
}

type Lists = readonly (readonly number[])[];

/** For each list of slots, and each index in it: how many slots from there on can be skipped. */
type Runs = WeakMap<readonly number[], number[]>;

/** Gives items a slot each, moving earlier items to other slots where that makes room. Both are known by their index. */
export class Matching {
  readonly slotOf = new Map<number, number>();
  readonly itemIn = new Map<number, number>();
  /** The slots that a search has been through. After one that failed, none of them leads to a free slot. */
  private readonly reachedFrom = new Map<number, number>();
  /** For each list of slots, which many items may share, the runs of taken slots and of reached ones. */
  private readonly takenRuns: Runs = new WeakMap();
  private reachedRuns: Runs = new WeakMap();

  constructor(
    /** The slots that an item may fit, in any number of lists. */
    private slotsFor: (item: number) => Lists,
    private readonly fits: (item: number, slot: number) => boolean,
  ) {}

  /** From now on items may have these slots, which include those they could have before. */
  widen(slotsFor: (item: number) => Lists): void {
    this.slotsFor = slotsFor;
    this.forgetSearch();
  }

  /** `false` if there is no way to place this item along with those that have a slot. */
  place(item: number): boolean {
    const queue = [item];
    for (const mover of queue) {
      const slots = this.slotsFor(mover);
      for (const slot of remaining(slots, this.itemIn, this.takenRuns)) {
        if (!this.fits(mover, slot)) continue;
        this.move(mover, slot);
        if (queue.length > 1) this.forgetSearch();
        return true;
      }
      for (const slot of remaining(slots, this.reachedFrom, this.reachedRuns)) {
        const holder = this.itemIn.get(slot);
        if (holder === undefined || !this.fits(mover, slot)) continue;
        this.reachedFrom.set(slot, mover);
        queue.push(holder);
      }
    }
    return false;
  }

  /** Moves an item to a free slot. The item that wanted its old slot moves there, and so on back to the new item. */
  private move(first: number, free: number): void {
    for (let item = first, slot = free; ; ) {
      const vacated = this.slotOf.get(item);
      this.slotOf.set(item, slot);
      this.itemIn.set(slot, item);
      if (vacated === undefined) return;
      item = this.reachedFrom.get(vacated) as number;
      slot = vacated;
    }
  }

  private forgetSearch(): void {
    this.reachedFrom.clear();
    this.reachedRuns = new WeakMap();
  }
}

/** The slots that are not in `done`. It notes the runs of those that are, and jumps over them the next time. */
function* remaining(lists: Lists, done: Map<number, number>, runs: Runs): Generator<number> {
  for (const slots of lists) {
    const jumps = cached(runs, slots, () => new Array<number>(slots.length + 1).fill(0));
    for (let last = 0, at = jumps[0]; at < slots.length; at = last + jumps[last]) {
      if (done.has(slots[at])) jumps[last] += 1 + jumps[at + 1];
      else {
        yield slots[at];
        last = at + 1;
      }
    }
  }
}
