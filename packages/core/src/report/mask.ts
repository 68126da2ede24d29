// A mask takes out of a fault what a message may not quote. There are two: one for secrets, and one for what differs
// from run to run.

import type { Fault } from '../check/faults/problem';
import type { Node } from '../schema/node';
import { isError, isObject } from '../values/kind';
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

/** A message prints no more of a schema than this many containers deep, and this many different parts of each. */
export const MOST_LEVELS = 3;
const MOST_PARTS = 10;

/** The fault with its path and its problem masked. */
export function maskFault(fault: Fault, mask: Mask): Fault {
  const path = fault.path.map((key) => mask.key(key)) as Path;
  return { ...fault, path, problem: masked(fault.problem, fault.path, mask) };
}

/**
 * A problem or a schema of the part at `path`, with the values that it spells out masked. It serves only to be printed.
 * All kinds of problem and node name their fields alike, so a new kind is masked too.
 */
export function masked<Data>(data: Data, path: readonly unknown[], mask: Mask, level = 0): Data {
  if (!isObject(data) || level > MOST_LEVELS) return data;
  if (Array.isArray(data)) {
    const change = (item: unknown): unknown => (isObject(item) ? masked(item, path, mask, level) : mask.key(item));
    const start = data.slice(0, MOST_PARTS).map(change);
    // Parts that come to read alike are printed once, which makes room for later ones.
    const isSame = start.every((item, index) => item === data[index]);
    return isSame ? data : ([...start, ...data.slice(MOST_PARTS).map(change)] as Data);
  }
  const leaf = mask.leaf?.(data as unknown as Node);
  if (leaf) return leaf as Data;
  const at = 'key' in data ? [...path, data.key] : path;
  let result = data;
  for (const [name, held] of Object.entries(data)) {
    const changed = maskField(name, held, at, mask, level);
    if (!Object.is(changed, held)) result = { ...result, [name]: changed };
  }
  return result;
}

function maskField(name: string, held: unknown, path: readonly unknown[], mask: Mask, level: number): unknown {
  if (/^(?:key|found)$/.test(name)) return mask.key(held);
  if (/^(?:value|example|matcher)$/.test(name)) return mask.value(held, path);
  if (/^(?:label|brief|text|error)$/.test(name)) return maskWords(held, mask);
  if (/^(?:target|item|items|rest|fields)$/.test(name)) return masked(held, path, mask, level + 1);
  const isNested = /^(?:node|inner|members|keys|held|wanted|keyword|response|excerpt)$/.test(name);
  return isNested ? masked(held, path, mask, level) : held;
}

/** Words, or what a user's function threw. */
function maskWords(said: unknown, mask: Mask): unknown {
  if (typeof said === 'string') return mask.words(said);
  if (!isError(said) || typeof said.message !== 'string') return mask.value(said, []);
  const message = mask.words(said.message);
  return message === said.message ? said : Object.assign(new Error(message), { name: said.name });
}
