import type { Wording } from '../../schema/mismatch';
import type { Node } from '../../schema/node';
import { SchemaError } from '../../schema/schema-error';
import { isObject } from '../../values/kind';
import type { Path } from '../../values/path';
import { isResponse, withoutResponses } from '../../values/response';
import { show } from '../../values/show';
import type { Walk } from '../walk/walk';
import { FaultTree } from './fault-tree';
import { type Group, Groups, type Spot } from './groups';
import type { Fault, Problem } from './problem';

/** How many faults past those that it keeps a report stores, so that `report.at` need not read the value again. */
const MOST_STORED = 250_000;

/** Counts every fault of a walk, and keeps a bounded number. */
export class Faults {
  total = 0;
  readonly kept: Fault[] = [];
  groups: Groups | undefined = undefined;
  onlyExtraKeys = true;
  /** Whether an array failed against `[a, b]`. */
  tupleMeant = false;
  /** An engine's advice, which goes in place of the usual hint. */
  hint: string | undefined = undefined;
  /** Every fault, or `undefined` if they are not stored. */
  private all: Fault[] | undefined;
  private tree: FaultTree | undefined = undefined;

  constructor(
    private readonly room: number,
    /**
     * Whether the faults go into a report. It may be read after the value has changed, so objects are printed at once.
     */
    private readonly lasting: boolean,
  ) {
    this.all = lasting ? [] : undefined;
  }

  add(walk: Walk, problem: Problem, found: unknown): void {
    if (problem.is === 'extra' && isResponse(walk.parents[walk.depth - 1])) throw internalsRejected();
    const order = this.total;
    const group = this.count(walk, problem, found);
    const isKept = order < this.room;
    if (order === this.room + MOST_STORED) this.all = undefined;
    if (group === undefined && !isKept && this.all === undefined) return;

    const actual = isObject(found) ? withoutResponses(found, walk.responses) : found;
    const shown = this.lasting && isObject(actual) ? show(actual) : undefined;
    const fault = makeFault(walk, problem, actual, shown, order);
    group?.first.push(fault);
    if (isKept) this.kept.push(fault);
    this.all?.push(fault);
  }

  /**
   * The faults at or under one part of the value, kept or not. If there were too many to store, `findAgain` checks the
   * value again.
   */
  within(part: Path, findAgain: () => readonly Fault[]): Faults {
    this.tree ??= new FaultTree(this.all ?? (this.total > this.kept.length ? findAgain() : this.kept));
    const faults = new Faults(this.room, false);
    faults.all = this.tree.within(part);
    faults.tupleMeant = this.tupleMeant && this.total > this.kept.length;
    for (const fault of faults.all) {
      const spot = { keys: fault.path, depth: fault.path.length, dataKeys: fault.dataKeys, rule: fault.rule };
      faults.count(spot, fault.problem, fault.actual)?.first.push(fault);
      if (faults.kept.length < this.room) faults.kept.push(fault);
    }
    return faults;
  }

  private count(spot: Spot, problem: Problem, actual: unknown): Group | undefined {
    this.total++;
    if (problem.code !== 'extra-key') this.onlyExtraKeys = false;
    this.groups ??= new Groups();
    return this.groups.count(spot, problem, actual);
  }
}

/** Dozens of lines about a client's sockets and events would hide the mistake, and print its credentials. */
function internalsRejected(): SchemaError {
  return new SchemaError(
    'The value is a whole response, and the schema rejects the keys that its client added. ' +
      'Pass the body, or check the response with httpResponse({ status, headers, body }) from ratify-schema/http.',
  );
}

function makeFault(walk: Walk, problem: Problem, actual: unknown, shown: string | undefined, order: number): Fault {
  const own = 'node' in problem ? problem.node : undefined;
  const parent = walk.depth > 0 ? walk.parents[walk.depth - 1] : undefined;
  return {
    problem,
    path: walk.keys.slice(0, walk.depth),
    dataKeys: walk.dataKeys?.slice(0, walk.depth),
    actual,
    shown,
    parent: isResponse(parent) ? undefined : withoutResponses(parent, walk.responses),
    order,
    rule: (own?.kind === 'predicate' ? own.name : undefined) ?? walk.rule,
    wording: (own && ownWording(own, problem)) ?? walk.wording,
    settings: walk.settings,
    secrets: walk.secrets,
  };
}

/** The wording of a schema that failed as a whole, as when its key is missing, and so was never entered. */
function ownWording(node: Node, problem: Problem): Wording | undefined {
  if (node.kind === 'predicate') return problem.is === 'unmet' ? node.message : undefined;
  if (node.kind === 'not' || !('inner' in node)) return undefined;
  return ownWording(node.inner, problem) ?? (node.kind === 'message' ? node.message : undefined);
}
