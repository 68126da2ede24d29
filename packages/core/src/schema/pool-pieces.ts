import { anyOfNode, constNode, objectNode } from './build';
import type { Node } from './node';
import type { Options } from './options';
import { resolve } from './resolve';

export type KeyOptions = Pick<Options, 'indifferentAccess' | 'ignoreKeyCase'>;

/**
 * A member of an `allOf` with its wrappers taken off. Their options and messages have moved onto its fields, except for
 * the options that say how its own keys are read.
 */
export interface Piece {
  readonly node: Node;
  readonly keyOptions?: KeyOptions | undefined;
}

export function withKeyOptions(node: Node, options: KeyOptions | undefined): Node {
  return options ? { kind: 'options', inner: node, options } : node;
}

/** Whether it holds an object or a record at any depth. Only such members of an `allOf` need merging. */
export function declaresKeys(node: Node): boolean {
  const pending = new Set([node]);
  for (const piece of pending) {
    if (piece.kind === 'object' || piece.kind === 'record') return true;
    if (piece.kind === 'lazy') pending.add(resolve(piece));
    else if (piece.kind === 'array') pending.add(piece.item);
    else if (piece.kind === 'tuple') for (const item of [...piece.items, piece.rest ?? piece]) pending.add(item);
    else if ('members' in piece) for (const member of piece.members) pending.add(member);
    else if ('inner' in piece && piece.kind !== 'not' && !(piece.kind === 'example' && piece.helper === 'equal')) {
      pending.add(piece.inner);
    }
  }
  return false;
}

/** Takes the wrappers off a member, and moves what they say onto its fields. */
export function expose(node: Node): Piece[] {
  const wrap = (inner: Node): Node => ({ ...node, inner }) as Node;
  switch (node.kind) {
    case 'lazy':
      return expose(resolve(node));
    case 'doc':
    case 'example':
      return declaresKeys(node) ? expose(node.inner) : [{ node }];
    case 'allOf':
      return node.members.flatMap(expose);
    case 'nullable':
    case 'optional':
      return [{ node: anyOfNode([constNode(node.kind === 'nullable' ? null : undefined), node.inner]) }];
    case 'message':
      return expose(node.inner).map((piece) => ({ ...piece, node: pushDown(piece.node, wrap) }));
    case 'options': {
      const { indifferentAccess, ignoreKeyCase } = node.options;
      const own = {
        ...(indifferentAccess !== undefined && { indifferentAccess }),
        ...(ignoreKeyCase !== undefined && { ignoreKeyCase }),
      };
      return expose(node.inner).map((piece) => {
        const keyOptions = { ...own, ...piece.keyOptions };
        const hasKeys = piece.node.kind === 'object' || piece.node.kind === 'record';
        return {
          node: pushDown(piece.node, wrap, node.options.extraKeys),
          keyOptions: hasKeys && Object.keys(keyOptions).length > 0 ? keyOptions : undefined,
        };
      });
    }
    default:
      return [{ node }];
  }
}

/** Wraps the schemas that a container holds, or else the node itself. `extraKeys` is for an object that sets none. */
export function pushDown(node: Node, wrap: (inner: Node) => Node, extraKeys?: Options['extraKeys']): Node {
  if (!declaresKeys(node)) return wrap(node);
  switch (node.kind) {
    case 'object': {
      const wrapHeld = <Entry extends { node: Node }>(entry: Entry): Entry => ({ ...entry, node: wrap(entry.node) });
      const settings = { ...node, patterns: node.patterns.map(wrapHeld), extraKeys: node.extraKeys ?? extraKeys };
      return objectNode(node.fields.map(wrapHeld), settings);
    }
    case 'anyOf':
      return anyOfNode(node.members.map(wrap));
    case 'array':
      return { ...node, item: wrap(node.item), uses: 0, generated: undefined };
    case 'tuple':
      return { ...node, items: node.items.map(wrap), rest: node.rest && wrap(node.rest) };
    case 'record':
      return { ...node, item: wrap(node.item) };
    case 'transform':
      return { ...node, inner: wrap(node.inner) };
    default:
      return wrap(node);
  }
}
