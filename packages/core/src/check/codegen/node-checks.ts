import type { ArrayNode, ObjectNode, RecordNode } from '../../schema/node';
import type { Settings } from '../walk/settings';
import type { Walk } from '../walk/walk';
import { CodeBuilder } from './code-builder';
import { Writer } from './generate';
import { lowerNode } from './lower-node';
import type { ItemsShape } from './shape';
import { hasWalked, itemsBody } from './walked-code';

export type Container = ArrayNode | ObjectNode | RecordNode;

/** Generated code can only vouch for a value. Whatever it doubts, as it does a class instance, goes to the walk. */
export interface Generated {
  passes(value: unknown, walk?: Walk): boolean;
  /**
   * For an array node, the verdict on the items, of which the walk has checked those in doubt. The walk is at the array,
   * and is left anywhere within it. `undefined` if the code cannot run.
   */
  checkItems(value: readonly unknown[], walk: Walk): boolean | undefined;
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
