import type { Fault } from '../check/faults/problem';
import type { Inspection } from '../check/inspect';
import { inspectPart } from '../check/inspect-part';
import { REPORT } from '../schema/brand';
import type { Mismatch } from '../schema/mismatch';
import { isJsonScalar, isObject } from '../values/kind';
import { defineProperty } from '../values/property';
import { failureMessage, type Shown, showFaults } from './message';
import { quotable } from './quoting';
import type { Report, ReportJson, ReportTree } from './report';
import { showActual, toLine, toMismatch } from './to-mismatch';

/** Up to this many mismatches are worded at once. Of a longer list, most are never read. */
const MOST_WORDED = 20;

const STATE = Symbol('state');

/** Functions only, so that printing a report never reaches the value, which may be a response with credentials. */
interface State {
  readonly inspection: () => Inspection;
  readonly word: () => Mismatch[];
}

// All reports share these getters. A getter made for each report would keep its faults in memory until a full garbage
// collection.
const ON_DEMAND: PropertyDescriptorMap = {
  mismatches: {
    enumerable: true,
    get(this: RatifyReport): Mismatch[] {
      return this[STATE].word();
    },
  },
  messages: {
    enumerable: true,
    get(this: RatifyReport): string[] {
      return this.mismatches.map(toLine);
    },
  },
};

class RatifyReport implements Report {
  readonly valid: boolean;
  readonly total: number;
  readonly message: string;
  declare readonly mismatches: readonly Mismatch[];
  declare readonly messages: readonly string[];
  declare readonly [STATE]: State;

  constructor(inspection: Inspection, shown: readonly Shown[]) {
    const { total, kept } = inspection.faults;
    this.valid = total === 0;
    this.total = total;
    this.message = total === 0 ? '' : failureMessage(inspection, shown);
    const word = wordLater(kept);
    Object.defineProperty(this, STATE, { value: { inspection: () => inspection, word } satisfies State });
    if (kept.length > MOST_WORDED) Object.defineProperties(this, ON_DEMAND);
    else {
      this.mismatches = word();
      this.messages = this.mismatches.map(toLine);
    }
  }

  get [REPORT](): true {
    return true;
  }

  at(...path: PropertyKey[]): Report {
    return createReport(inspectPart(this[STATE].inspection(), path));
  }

  toTree(): ReportTree {
    const root: ReportTree = { messages: [], children: {} };
    for (const { path, message } of this.mismatches) {
      let tree = root;
      for (const key of path.slice(this[STATE].inspection().part.length).map(String)) {
        if (!Object.hasOwn(tree.children, key)) defineProperty(tree.children, key, { messages: [], children: {} });
        tree = tree.children[key];
      }
      tree.messages.push(message);
    }
    return root;
  }

  toJSON(): ReportJson {
    const { valid, total, message } = this;
    const { kept } = this[STATE].inspection().faults;
    const mismatches = this.mismatches.map((mismatch, index) => mismatchToJson(mismatch, quotable(kept[index])));
    return { valid, total, message, mismatches };
  }
}

export function createReport(inspection: Inspection, shown: readonly Shown[] = showFaults(inspection)): Report {
  return new RatifyReport(inspection, shown);
}

function mismatchToJson({ actual, ...rest }: Mismatch, fault: Fault): ReportJson['mismatches'][number] {
  const path = rest.path.map((key) => (Number.isFinite(key) ? (key as number) : String(key)));
  if (actual === undefined) return { ...rest, path };
  const isKept = fault.settings.quoteValues && isJsonScalar(actual) && String(actual).length <= 1000;
  return { ...rest, path, actual: isKept ? actual : showActual(fault) };
}

function wordLater(faults: readonly Fault[]): () => Mismatch[] {
  // A fault on an object is worded now. The object may change later, and a user's wording function may read it.
  const early = faults.map((fault) => (isObject(fault.actual) ? toMismatch(quotable(fault)) : undefined));
  let mismatches: Mismatch[] | undefined;
  return () => {
    mismatches ??= faults.map((fault, index) => early[index] ?? toMismatch(quotable(fault)));
    return mismatches;
  };
}
