import type { StandardNode } from '../../schema/node';
import { isObject } from '../../values/kind';
import { showPath, toStep } from '../../values/path';
import { mistakeAt, refusePromise } from '../walk/answers';
import { descend } from '../walk/descend';
import type { Walk } from '../walk/walk';

/** A Standard Schema issue, with the fields in which Zod 4, Zod 3 and Valibot keep the issues of a union's branches. */
interface Issue {
  readonly message: string;
  readonly path?: Iterable<unknown>;
  readonly code?: string;
  readonly errors?: readonly (readonly Issue[])[];
  readonly unionErrors?: readonly { readonly issues: readonly Issue[] }[];
  readonly issues?: readonly Issue[];
}

const MOST_REASONS = 3;

interface Outcome {
  readonly value?: unknown;
  readonly issues?: Iterable<Issue>;
}

export function checkStandard(node: StandardNode, value: unknown, walk: Walk): boolean {
  let outcome: Outcome;
  try {
    outcome = runStandard(node, value, walk);
  } catch (error) {
    return walk.threw(error, walk.depth, value, node);
  }
  if (!outcome.issues) return true;
  if (walk.faults === undefined) return false;
  const issues = [...outcome.issues];
  for (const issue of issues) report(node, issue, [], value, walk);
  return issues.length === 0 ? walk.unmet('custom', node, value) : false;
}

export function runStandard(node: StandardNode, value: unknown, walk: Walk): Outcome {
  const outcome = node.schema['~standard'].validate(value);
  refusePromise(outcome, 'Standard Schema', walk);
  if (isObject(outcome) && ('value' in outcome || 'issues' in outcome)) return outcome as Outcome;
  throw mistakeAt(walk, 'the Standard Schema answered with neither a value nor issues');
}

function report(node: StandardNode, issue: Issue, base: readonly unknown[], value: unknown, walk: Walk): void {
  const path = [...base, ...keysOf(issue)];
  // Zod 3 gives the issues of a branch their whole path, and the others start again from the union.
  const depth = issue.unionErrors ? path.length : 0;
  const inner = intendedBranch(issue, depth);
  if (inner) {
    for (const each of inner) report(node, each, issue.unionErrors ? base : path, value, walk);
    return;
  }
  const text = textOf(issue, depth);
  descend(walk, value, path, (found) => walk.fail({ is: 'said', code: 'custom', text, node }, found));
}

/** A union's own message says little, so it is followed by what its branches said. */
function textOf(issue: Issue, depth: number): string {
  const branches = branchesOf(issue)?.flatMap((issues) => issues.slice(0, 1)) ?? flatIssuesOf(issue);
  const said = branches.map((each) => {
    const path = keysOf(each).slice(depth).map(toStep);
    return path.length > 0 ? `${showPath(path)}: ${each.message}` : each.message;
  });
  const reasons = [...new Set(said)];
  if (reasons.length > MOST_REASONS) reasons.splice(MOST_REASONS, Infinity, '…');
  return reasons.length > 0 ? `${issue.message} [${reasons.join(' | ')}]` : String(issue.message);
}

function branchesOf({ code, errors, unionErrors }: Issue): Issue['errors'] {
  return code === 'invalid_union' ? (errors ?? unionErrors?.map((each) => each.issues)) : undefined;
}

/** Valibot does not say which branch an issue came from. */
function flatIssuesOf({ issues }: Issue): readonly Issue[] {
  return Array.isArray(issues) ? issues : [];
}

function keysOf(issue: Issue): unknown[] {
  return Array.from(issue.path ?? [], (step) => (isObject(step) ? (step as { key: unknown }).key : step));
}

/** The issues of the one branch that got inside the value and did best there, a wrong constant counting most against it. */
function intendedBranch(issue: Issue, depth: number): readonly Issue[] | undefined {
  const isInside = (each: Issue): boolean => keysOf(each).length > depth || each.code === 'unrecognized_keys';
  const listed = branchesOf(issue);
  if (!listed) {
    const inside = flatIssuesOf(issue).filter(isInside);
    return inside.length === 1 ? inside : undefined;
  }
  const branches = listed.filter((issues) => issues.length > 0 && issues.every(isInside));
  const costs = branches.map((issues) =>
    issues.reduce((cost, { code }) => cost + (code === 'invalid_value' || code === 'invalid_literal' ? 100 : 1), 0),
  );
  const least = Math.min(...costs);
  const isClear = costs.indexOf(least) === costs.lastIndexOf(least);
  const allHaveWrongTags = branches.length > 1 && least >= 100;
  return isClear && !allHaveWrongTags ? branches[costs.indexOf(least)] : undefined;
}
