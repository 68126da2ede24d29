import type { Wording } from '../../schema/mismatch';
import type { Node } from '../../schema/node';
import { SchemaError } from '../../schema/schema-error';
import { canonicalKey, type KeyMode } from '../../values/keyed';
import type { Path } from '../../values/path';
import { clientOf, withoutResponses } from '../../values/response';
import type { Walk } from '../walk/walk';
import { type Group, Groups, type Spot } from './groups';
import type { Fault, Problem } from './problem';

/** A fault with one of these codes means that nothing under its path was checked. */
const BLOCKING = new Set(['type', 'missing-key', 'extra-key', 'ambiguous-key', 'alternatives', 'unreadable']);

/** Counts every fault of a walk, and keeps a bounded number. */
export class Faults {
  total = 0;
  /** `total`, and those left out as bearing on another part. */
  found = 0;
  readonly kept: Fault[] = [];
  groups: Groups | undefined = undefined;
  onlyExtraKeys = true;
  /** Whether an array failed against `[a, b]`. */
  tupleMeant = false;

  constructor(
    private readonly room: number,
    /** Leaves out the faults that do not bear on this part of the value. */
    private readonly part?: Path,
  ) {}

  add(walk: Walk, problem: Problem, actual: unknown): void {
    const parent = walk.depth > 0 ? walk.parents[walk.depth - 1] : undefined;
    if (problem.is === 'extra' && clientOf(parent)) throw internalsRejected();
    this.found++;
    if (this.part && !bearsOn(this.part, walk, problem, walk.settings)) return;
    const order = this.total;
    const group = this.count(walk, problem, actual);
    if (group === undefined && order >= this.room) return;
    const own = 'node' in problem ? problem.node : undefined;
    const fault: Fault = {
      problem,
      path: walk.keys.slice(0, walk.depth),
      dataKeys: walk.dataKeys?.slice(0, walk.depth),
      actual: withoutResponses(actual, walk.responses),
      parent: clientOf(parent) ? undefined : withoutResponses(parent, walk.responses),
      order,
      rule: (own?.kind === 'predicate' ? own.name : undefined) ?? walk.rule,
      wording: (own && ownWording(own, problem)) ?? walk.wording,
      settings: walk.settings,
    };
    group?.first.push(fault);
    if (order < this.room) this.kept.push(fault);
  }

  /** Those of the kept faults that bear on one part of the value. */
  within(part: Path): Faults {
    const faults = new Faults(this.room, part);
    for (const fault of this.kept) {
      const spot = { keys: fault.path, depth: fault.path.length, dataKeys: fault.dataKeys, rule: fault.rule };
      if (!bearsOn(part, spot, fault.problem, fault.settings)) continue;
      faults.count(spot, fault.problem, fault.actual)?.first.push(fault);
      faults.kept.push(fault);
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

function bearsOn(part: Path, { keys, depth }: Spot, problem: Problem, mode: KeyMode): boolean {
  const stopsAt = problem.is === 'response' ? problem.stopsAt : undefined;
  const shared = Math.min(part.length, stopsAt ?? depth);
  for (let index = 0; index < shared; index++)
    if (spelling(part[index], mode) !== spelling(keys[index], mode)) return false;
  if (depth >= part.length || stopsAt !== undefined || BLOCKING.has(problem.code)) return true;
  return problem.is === 'size' && Number(String(part[depth])) >= problem.size;
}

function spelling(key: PropertyKey, mode: KeyMode): string {
  return String(canonicalKey(key, mode));
}

/** The wording of a schema that failed as a whole, as when its key is missing, and so was never entered. */
function ownWording(node: Node, problem: Problem): Wording | undefined {
  if (node.kind === 'predicate') return problem.is === 'unmet' ? node.message : undefined;
  if (node.kind === 'not' || !('inner' in node)) return undefined;
  return ownWording(node.inner, problem) ?? (node.kind === 'message' ? node.message : undefined);
}
