import { sentPart } from '../values/as-sent';
import { isPlain } from '../values/kind';
import { showAsSent, showKey } from '../values/show';
import { clip } from '../values/text';
import type { Shown } from './message';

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
  /** The container here, if one of its own parts has a fault. */
  holder?: unknown;
  sent?: unknown;
}

type Side = keyof Diff;

export function diff(shown: readonly Shown[]): Diff {
  const root: DiffNode = { faults: [], children: new Map() };
  for (const each of shown.slice(0, MOST_FAULTS)) {
    const { path, parent, settings } = each.fault;
    let node = root;
    const steps = path.length > MOST_STEPS ? [...path.slice(0, 3), GAP, ...path.slice(-4)] : path;
    for (const [index, step] of steps.entries()) {
      if (index === steps.length - 1) [node.holder, node.sent] = [parent, settings.sent?.(path.slice(0, -1))];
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
    ...context(node).map((line) => `${indent}  ${line},`),
    ...[...node.children].flatMap(([step, child]) => render(child, step, side, `${indent}  `)),
    indent + close + comma,
  ];
}

function renderFault({ fault, mismatch }: Shown, label: string, side: Side): string[] {
  const { problem, actual, parent, path, settings } = fault;
  if (side === 'expected') return problem.is === 'extra' ? [] : [`${label}<${clip(mismatch.expected, 200)}>`];
  if (problem.is === 'missing') {
    return problem.found === undefined
      ? []
      : [
          `${showKey(problem.found)}: ${peek(parent, problem.found as string, settings.sent?.(path.slice(0, -1))) ?? '…'}`,
        ];
  }
  if (problem.code === 'ambiguous-key' || problem.code === 'unreadable')
    return [`${label}<${clip(mismatch.message, 200)}>`];
  return [label + showAsSent(actual, settings.sent?.(path))];
}

/** A few of the neighbours, which help to tell which item this is. */
function context({ holder, sent, children }: DiffNode): string[] {
  try {
    if (!isPlain(holder)) return [];
    const misspelt = [...children.values()].flatMap(({ faults }) =>
      faults.map(({ fault }) => 'found' in fault.problem && fault.problem.found),
    );
    const others = Object.keys(holder).filter((key) => !children.has(key) && !misspelt.includes(key));
    const isName = (key: string): number => Number(/^(?:_?id|uuid|key|name|kind|type)$/.test(key));
    const lines = others
      .sort()
      .sort((a, b) => isName(b) - isName(a))
      .slice(0, CONTEXT)
      .map((key) => `${showKey(key)}: ${peek(holder, key, sent) ?? '…'}`);
    return others.length > CONTEXT ? [...lines, '…'] : lines;
  } catch {
    return [];
  }
}

/** A key's value, if it can be had without running a getter. */
function peek(holder: unknown, key: string, sent: unknown): string | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  return descriptor && 'value' in descriptor ? showAsSent(descriptor.value, sentPart(sent, key)) : undefined;
}
