import { runStandard } from '../check/foreign/check-standard';
import { poolFor } from '../check/union/check-all-of';
import { equalBranches, forPrimitive, inOrder, narrow, planOf } from '../check/union/union-plan';
import { refusePromise } from '../check/walk/answers';
import { probe } from '../check/walk/checker';
import { withOptions } from '../check/walk/settings';
import { FEW_MEMBERS } from '../schema/build';
import { mayBeMissing } from '../schema/may-be-missing';
import type { AllOfNode, AnyOfNode, ByKind, Node, TransformNode } from '../schema/node';
import { resolve } from '../schema/resolve';
import { COERCIONS } from '../values/coercions';
import { copy } from '../values/copy';
import { isObject } from '../values/kind';
import { mergeResults } from './merge-results';
import { sanitizeKeyed, sanitizeList } from './sanitize-container';
import type { Sanitizing } from './sanitizing';

export type Sanitizer = (node: Node, value: unknown, job: Sanitizing) => unknown;

/** The function that converts a value known to conform. Callers call it themselves, to keep the stack shallow. */
export function sanitizer(node: Node): Sanitizer {
  return SANITIZERS[node.kind] as Sanitizer;
}

const keep = (_: Node, value: unknown, job: Sanitizing): unknown => job.keep(value);

/** Whether the node gives every value back as it is, or a mere copy. */
export function convertsNothing(node: Node): boolean {
  return node.kind === 'anyOf' ? node.members.every(convertsNothing) : sanitizer(node) === keep;
}

const SANITIZERS: ByKind<[value: unknown, job: Sanitizing], unknown> = {
  anything: keep,
  absent: keep,
  const: keep,
  same: keep,
  type: keep,
  instance: keep,
  pattern: keep,
  string: keep,
  number: keep,
  range: keep,
  not: keep,
  predicate: keep,
  rules: keep,
  asymmetric: keep,
  external: keep,
  coerce: (node, value, job) => job.keep(COERCIONS[node.to](value)),
  standard: (node, value, job) => job.keep(runStandard(node, value, job.walk).value),
  array: sanitizeList,
  tuple: sanitizeList,
  unordered: sanitizeList,
  object: sanitizeKeyed,
  record: sanitizeKeyed,
  optional: sanitizeWrapped,
  nullable: sanitizeWrapped,
  example: sanitizeWrapped,
  doc: sanitizeWrapped,
  message: sanitizeWrapped,
  anyOf: sanitizeWrapped,
  lazy: sanitizeWrapped,
  allOf: sanitizeAllOf,
  transform: sanitizeTransform,
  options: (node, value, job) => {
    const { settings } = job.walk;
    job.walk.settings = withOptions(settings, node.options);
    const result = sanitizer(node.inner)(node.inner, value, job);
    job.walk.settings = settings;
    return result;
  },
};

/** Takes off, in one stack frame, all that only leads to another node. */
function sanitizeWrapped(node: Node, given: unknown, job: Sanitizing): unknown {
  let inner = node;
  let value = given;
  for (;;) {
    if (inner.kind === 'optional' && value === undefined) {
      if (!inner.fallback)
        return mayBeMissing(inner.inner) ? sanitizer(inner.inner)(inner.inner, value, job) : undefined;
      value = copy(inner.fallback.value, true);
    }
    if (inner.kind === 'nullable' && value === null) return null;
    if (inner.kind === 'anyOf') inner = matchingBranch(inner, value, job);
    else if (inner.kind === 'lazy') inner = job.shapeOf(inner);
    else if (SANITIZERS[inner.kind] === sanitizeWrapped && 'inner' in inner) inner = inner.inner;
    else return sanitizer(inner)(inner, value, job);
  }
}

function matchingBranch(node: AnyOfNode, value: unknown, job: Sanitizing): Node {
  const { walk } = job;
  const mayLack = (member: Node): boolean => mayBeMissing(member, (standard) => probe(standard, undefined, walk));
  if (value === undefined) return node.members.find(mayLack) ?? firstPassing(node.members, value, job);
  if (!isObject(value)) {
    const { named, others } = forPrimitive(node, value);
    return firstPassing(inOrder(node, [...named, ...others]), value, job);
  }
  const { possible } = narrow(node, value, walk);
  if (possible.length === 1) return possible[0];
  // Equal values sanitize alike, so among nothing but such branches any that passes will do.
  const equal = possible.length > FEW_MEMBERS && planOf(node).isSetOfValues ? equalBranches(node, value) : [];
  const found = equal.find((branch) => probe(branch, value, walk));
  if (found) return found;
  walk.unionDepth++;
  // Where extra keys are allowed, a branch that declares them all comes before one that would drop some.
  const { settings } = walk;
  walk.settings = withOptions(settings, settings.extraKeys === 'allow' ? { extraKeys: 'reject' } : undefined);
  const exact = possible.find((branch) => probe(branch, value, walk));
  walk.settings = settings;
  const branch = exact ?? firstPassing(possible, value, job);
  walk.unionDepth--;
  return branch;
}

function firstPassing(branches: readonly Node[], value: unknown, job: Sanitizing): Node {
  const branch = branches.find((each) => probe(each, value, job.walk));
  if (branch === undefined) throw new Error('The value changed between being checked and being sanitized');
  return branch;
}

/** Each member sees the value as it came. */
function sanitizeAllOf(node: AllOfNode, value: unknown, job: Sanitizing): unknown {
  // A missing value has no keys to pool, and pooling would lose its default.
  const pooled = value === undefined ? node : (poolFor(node, value, job.walk) as Node);
  if (pooled !== node) return sanitizer(pooled)(pooled, value, job);
  // For a missing item of merged tuples, only the members that allow it to be missing apply.
  const applies = (member: Node): boolean => value !== undefined || probe(member, value, job.walk);
  // Members that convert nothing are left out. Their result is the whole value, with the keys that the others drop.
  const shaping = node.members.filter((member) => sanitizer(member) !== keep && applies(member));
  const failures = job.walk.faults?.total;
  const results = shaping.map((member) => sanitizer(member)(member, value, job));
  const own = shaping.map(({ kind }) => kind).lastIndexOf('transform');
  if (own >= 0) return results[own];
  const changed = job.inPlace ? results.filter((result) => result !== value) : results;
  const result = changed.length === 0 ? job.keep(value) : mergeResults(value, changed);
  // One member may ask for unique items, and another convert them.
  if (Array.isArray(result) && job.walk.faults?.total === failures && node.members.some(asksForUnique))
    job.requireUnique(result);
  return result;
}

function asksForUnique(node: Node): boolean {
  if (node.kind === 'array') return node.limits?.unique === true;
  if (node.kind === 'allOf') return node.members.some(asksForUnique);
  if (node.kind === 'lazy') return asksForUnique(resolve(node));
  return 'inner' in node && node.kind !== 'not' && node.kind !== 'transform' && asksForUnique(node.inner);
}

function sanitizeTransform(node: TransformNode, value: unknown, job: Sanitizing): unknown {
  const { walk, inPlace } = job;
  const failures = walk.faults?.total;
  // The function gets a copy even in place, as the value must be untouched if anything fails later.
  job.inPlace = false;
  const input = sanitizer(node.inner)(node.inner, value, job);
  job.inPlace = inPlace;
  if (walk.faults?.total !== failures || (input === undefined && mayBeMissing(node.inner))) return input;
  const { convert } = node;
  try {
    const result = convert(input);
    refusePromise(result, 'transform', walk);
    return result;
  } catch (error) {
    return walk.threw(error, walk.depth, value, node);
  }
}
