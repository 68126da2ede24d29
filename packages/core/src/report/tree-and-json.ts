import type { Fault } from '../check/faults/problem';
import type { Mismatch } from '../schema/mismatch';
import { defineProperty } from '../values/property';
import type { ReportJson, ReportTree } from './report';
import { showActual } from './to-mismatch';

export function toTree(mismatches: readonly Mismatch[], skipped: number): ReportTree {
  const root: ReportTree = { messages: [], children: {} };
  for (const { path, message } of mismatches) {
    let tree = root;
    for (const key of path.slice(skipped).map(String)) {
      if (!Object.hasOwn(tree.children, key)) defineProperty(tree.children, key, { messages: [], children: {} });
      tree = tree.children[key];
    }
    tree.messages.push(message);
  }
  return root;
}

export function mismatchToJson({ actual, ...rest }: Mismatch, fault: Fault): ReportJson['mismatches'][number] {
  const path = rest.path.map((key) => (Number.isFinite(key) ? (key as number) : String(key)));
  if (actual === undefined) return { ...rest, path };
  const isJson =
    actual === null ||
    typeof actual === 'boolean' ||
    Number.isFinite(actual) ||
    (typeof actual === 'string' && actual.length <= 1000);
  return {
    ...rest,
    path,
    actual: isJson && fault.settings.quoteValues ? (actual as string | number | boolean | null) : showActual(fault),
  };
}
