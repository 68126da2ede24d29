import type { ArrayNode, Heat, Node, ObjectNode, RecordNode } from '../../schema/node';
import { cached } from '../../values/collect';
import type { Engine } from '../foreign/external-engine';
import type { Settings } from '../walk/settings';
import type { Walk } from '../walk/walk';
import { CodeBuilder } from './code-builder';
import { Writer } from './generate';
import { lowerNode } from './lower-node';
import type { ItemsShape } from './shape';
import { hasWalked, itemsBody } from './walked-code';

type Container = ArrayNode | ObjectNode | RecordNode;

/** Generated code can only vouch for a value. Whatever it doubts, as it does a class instance, goes to the walk. */
interface Generated {
  passes(value: unknown, walk?: Walk): boolean;
  /**
   * For an array node, the verdict on the items, of which the walk has checked those in doubt. The walk is at the array,
   * and is left anywhere within it. `undefined` if the code cannot run.
   */
  checkItems(value: readonly unknown[], walk: Walk): boolean | undefined;
}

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

/** The code for a container, which was first found hot at this depth. `null` if it can have none. */
export function generate(node: Container, settings: Settings, depth: number): Generated | null {
  const shape = CodeBuilder.forbidden ? undefined : lowerNode(node, settings);
  if (shape?.kind !== 'every' || (node.kind !== 'array' && hasWalked(shape))) return null;
  const builder = new CodeBuilder();
  const writer = new Writer(builder, false);
  const passes = hasWalked(shape) ? 'false' : writer.code(shape, 'v');
  const { rest } = shape.members.at(-1) as ItemsShape;
  const items = node.kind === 'array' ? itemsBody(node.item, rest, writer, depth) : '';
  const isBarred = builder.isBarred();
  return builder.run(
    `{passes(v,w={recursions:0}){const n=0;try{return !${isBarred}&&${passes}}catch{return false}},` +
      `checkItems(v,w){if(${isBarred})return;${items}}}`,
  );
}
