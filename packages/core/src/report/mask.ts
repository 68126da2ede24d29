// A mask takes out of a fault what a message may not quote. There are two: one for secrets, and one for what differs
// from run to run.

import type { Fault } from '../check/faults/problem';
import type { Node } from '../schema/node';
import { isError } from '../values/kind';
import type { Path } from '../values/path';

export interface Mask {
  key(key: unknown): unknown;
  /** Data that stands at `path`. */
  value(value: unknown, path: readonly unknown[]): unknown;
  /** The words of a user or a library. */
  words(words: string): string;
  /** What to print for a schema that has no parts, if the mask has a way of its own to give it. */
  leaf?(node: Node): Node | undefined;
}

/** A message prints no more of a schema than this many containers deep, and this many parts of each. */
export const MOST_LEVELS = 3;
const MOST_PARTS = 10;

/** The fault with its path and its problem masked. */
export function maskFault(fault: Fault, mask: Mask): Fault {
  const path = fault.path.map((key) => (typeof key === 'number' ? key : mask.key(key))) as Path;
  return { ...fault, path, problem: maskProblem(fault.problem, fault.path, mask) };
}

/** Every kind of problem uses these names alike, so a new kind is masked too. */
function maskProblem<Problem extends object>(problem: Problem, path: Path, mask: Mask): Problem {
  return mapFields(problem, (name, held) => {
    if (name === 'node') return maskNode(held as Node, path, mask);
    if (name === 'found') return mask.key(held);
    if (name === 'keys' || name === 'held' || name === 'wanted')
      return mapItems(held as unknown[], (key) => mask.key(key));
    if (name === 'text' || (name === 'error' && typeof held === 'string')) return mask.words(held as string);
    if (name === 'error') return maskError(held, mask);
    if (name === 'excerpt') return { ...(held as object), value: mask.value((held as { value: unknown }).value, []) };
    const isNested = (name === 'keyword' || name === 'response') && typeof held === 'object';
    return isNested ? maskProblem(held as object, path, mask) : held;
  });
}

function maskError(error: unknown, mask: Mask): unknown {
  if (!isError(error) || typeof error.message !== 'string') return mask.value(error, []);
  const message = mask.words(error.message);
  return message === error.message ? error : Object.assign(new Error(message), { name: error.name });
}

/** The schema of the part at `path`, with the values that it spells out masked. It serves only to be printed. */
export function maskNode(node: Node, path: readonly unknown[], mask: Mask, level = 0): Node {
  if (level > MOST_LEVELS) return node;
  const own = mask.leaf?.(node);
  const inner = (each: unknown, at = path): Node => maskNode(each as Node, at, mask, level + 1);
  const first = <Item>(items: unknown, change: (item: Item) => Item): readonly Item[] =>
    mapItems(items as Item[], change, MOST_PARTS);
  return (
    own ??
    mapFields(node, (name, held) => {
      switch (name) {
        case 'value':
        case 'example':
        case 'matcher':
          return mask.value(held, path);
        case 'label':
        case 'brief':
          return mask.words(held as string);
        case 'inner':
          return maskNode(held as Node, path, mask, level);
        case 'members':
          return first<Node>(held, (member) => maskNode(member, path, mask, level));
        case 'target':
        case 'item':
        case 'rest':
          return inner(held);
        case 'items':
          return first<Node>(held, (item) => inner(item));
        case 'fields':
          return first<{ key: unknown; node: Node }>(held, (field) =>
            mapFields(field, (part, each) =>
              part === 'key' ? mask.key(each) : part === 'node' ? inner(each, [...path, field.key]) : each,
            ),
          );
        default:
          return held;
      }
    })
  );
}

/** The object itself if no field changes. */
function mapFields<Data extends object>(data: Data, change: (name: string, held: unknown) => unknown): Data {
  let result = data;
  for (const [name, held] of Object.entries(data)) {
    const changed = held === undefined ? held : change(name, held);
    if (!Object.is(changed, held)) result = { ...result, [name]: changed };
  }
  return result;
}

function mapItems<Item>(items: readonly Item[], change: (item: Item) => Item, most = Infinity): readonly Item[] {
  const start = items.slice(0, most).map(change);
  return start.every((item, index) => Object.is(item, items[index])) ? items : start.concat(items.slice(most));
}
