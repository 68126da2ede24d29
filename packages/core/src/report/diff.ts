import type { Fault } from '../check/faults/problem';
import { isPlain } from '../values/kind';
import { byKind } from '../values/looks-generated';
import { showKey } from '../values/show';
import { clip } from '../values/text';
import { unlessThrown } from '../values/unless-thrown';
import type { Shown } from './message';
import { showFound } from './quoting';
import { partOfResponse } from './without-secrets';

/** Two short texts for a runner's differ. They have the shape of the value, and differ only at its faults. */
export interface Diff {
  readonly actual: string;
  readonly expected: string;
}

const MOST_FAULTS = 10;
const MOST_STEPS = 8;
const CONTEXT = 2;
const GAP = Symbol('steps left out');

/** A place on the way to a fault. */
interface DiffNode {
  readonly faults: Shown[];
  readonly children: Map<PropertyKey, DiffNode>;
  /** A fault of one of the parts here, which knows their container. */
  within?: Shown;
}

type Side = keyof Diff;

export function diff(shown: readonly Shown[]): Diff {
  const root: DiffNode = { faults: [], children: new Map() };
  for (const each of shown.slice(0, MOST_FAULTS)) {
    const { path } = each.fault;
    let node = root;
    const steps = path.length > MOST_STEPS ? [...path.slice(0, 3), GAP, ...path.slice(-4)] : path;
    for (const [index, step] of steps.entries()) {
      if (index === steps.length - 1) node.within = each;
      const child = node.children.get(step) ?? { faults: [], children: new Map() };
      node.children.set(step, child);
      node = child;
    }
    node.faults.push(each);
  }
  // Runners put quotes round a text of one line, which would make `5` look like a string.
  const end = root.children.size === 0 ? '\n' : '';
  const text = (side: Side): string => render(root, undefined, side, '').join('\n') + end;
  return { actual: text('actual'), expected: text('expected') };
}

function render(node: DiffNode, key: PropertyKey | undefined, side: Side, indent: string): string[] {
  const label = key === undefined ? '' : `${key === GAP ? '…' : typeof key === 'number' ? key : showKey(key)}: `;
  const comma = key === undefined ? '' : ',';
  const own = node.faults.flatMap((each) => renderFault(each, label, side)).map((line) => indent + line + comma);
  const lines = [...new Set(own)];
  if (node.children.size === 0) return lines;
  const [open, close] = typeof node.children.keys().next().value === 'number' ? '[]' : '{}';
  return [
    ...lines,
    indent + label + open,
    ...(unlessThrown(() => context(node)) ?? []).map((line) => `${indent}  ${line},`),
    ...[...node.children].flatMap(([step, child]) => render(child, step, side, `${indent}  `)),
    indent + close + comma,
  ];
}

function renderFault({ fault, found, mismatch }: Shown, label: string, side: Side): string[] {
  const { problem, actual, path, settings } = fault;
  if (side === 'expected') return problem.is === 'extra' ? [] : [`${label}<${clip(mismatch.expected, 200)}>`];
  if (problem.is === 'missing') {
    return problem.found === undefined ? [] : [`${showKey(problem.found)}: ${peek(found, problem.found as string)}`];
  }
  if (problem.code === 'ambiguous-key' || problem.code === 'unreadable')
    return [`${label}<${clip(mismatch.message, 200)}>`];
  return [label + showFound(actual, settings, settings.sent?.(path))];
}

/** A few of the neighbours, which help to tell which item this is. */
function context({ within, children }: DiffNode): string[] {
  const parent = within && parentOf(within.found);
  if (!within || !isPlain(parent)) return [];
  const { settings, secrets } = within.found;
  const told = new Set<unknown>(children.keys());
  for (const { fault } of [...children.values()].flatMap(({ faults }) => faults))
    if ('found' in fault.problem) told.add(fault.problem.found);
  // Which generated keys sort first differs from run to run.
  const isSteady = (key: string): boolean => settings.quoteValues || byKind(key) === key;
  const isSafe = (key: string): boolean => settings.showSecrets || secrets.key(key) === key;
  const others = Object.keys(parent).filter((key) => !told.has(key) && isSteady(key) && isSafe(key));
  const isName = (key: string): number => Number(/^(?:_?id|uuid|key|name|kind|type)$/.test(key));
  const lines = others
    .sort()
    .sort((a, b) => isName(b) - isName(a))
    .slice(0, CONTEXT)
    .map((key) => `${showKey(key)}: ${peek(within.found, key)}`);
  return others.length > CONTEXT ? [...lines, '…'] : lines;
}

/** Outside a body a diff quotes no neighbours: a header such as `date` differs by run. */
function parentOf(fault: Fault): unknown {
  const part = partOfResponse(fault);
  return part && fault.path[part.index] !== 'body' ? undefined : fault.parent;
}

/** The value of a key beside a fault, if it can be had without running a getter. */
function peek(fault: Fault, key: string): string {
  const { settings, secrets } = fault;
  const descriptor = Object.getOwnPropertyDescriptor(parentOf(fault) ?? {}, key);
  if (!descriptor || !('value' in descriptor)) return '…';
  const path = [...fault.path.slice(0, -1), key];
  const value = settings.showSecrets ? descriptor.value : secrets.value(descriptor.value, path);
  return showFound(value, settings, settings.sent?.(path));
}
