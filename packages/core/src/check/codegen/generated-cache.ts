import type { Heat, Node, RecordNode } from '../../schema/node';
import { cached } from '../../values/collect';
import type { Engine } from '../foreign/external-engine';
import type { Walk } from '../walk/walk';
import { type Container, type Generated, generate } from './node-checks';

/** After this many objects or items, generating code for a schema has paid for itself. */
export const HOT = 400;

/** No code runs deeper in a value than this, so it can neither overflow the stack nor pass the limit of 1,000 levels. */
const DEEPEST = 200;

/** The code by the `mode` of the settings. `null` where there can be none. */
type Cache = (Generated | null | undefined)[];

const ofRecords = /* @__PURE__ */ new WeakMap<RecordNode, Heat>();

export function heatOf(node: Container): Heat {
  return node.kind === 'record' ? cached(ofRecords, node, () => ({ uses: 0, generated: undefined })) : node;
}

/** Whether generated code may run where the walk stands. */
export function allowsCode(walk: Walk): boolean {
  return walk.settings.sent === undefined && walk.depth <= DEEPEST;
}

/** Counts a use of the node, and gives its generated code once it is hot. */
export function generatedFor(node: Container, walk: Walk, weight: number): Generated | null {
  const heat = heatOf(node);
  if (heat.uses < HOT) {
    heat.uses += weight;
    if (heat.uses < HOT) return null;
  }
  if (!allowsCode(walk)) return null;
  const { settings } = walk;
  heat.generated ??= [];
  const cache = heat.generated as Cache;
  if (cache[settings.mode] === undefined) cache[settings.mode] = generate(node, settings, walk.depth);
  return cache[settings.mode] ?? null;
}

/** The code that a hot schema already has for the default options. */
export function generatedAlready(node: Node): Engine['generated'] | null {
  if (node.kind === 'external') return (node.engine as Engine).generated;
  return (heatOf(node as Container).generated as Cache | undefined)?.[0];
}
