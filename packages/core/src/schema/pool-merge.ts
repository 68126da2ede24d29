import { addTo } from '../values/collect';
import { ANYTHING, allOfNode, arrayNode, FEW_MEMBERS, objectNode, optionalNode } from './build';
import { mayBeMissing, tupleLengths } from './may-be-missing';
import type { ArrayNode, Field, Node, ObjectNode, RecordNode, TupleNode } from './node';
import { declaresKeys, type KeyOptions, type Piece, withKeyOptions } from './pool-pieces';

/**
 * Merges pieces that hold no union into one node, joining the checks that several of them make of one key or item.
 * `keyOptions` says how the objects' keys are read. If the keys are spelt as in one value, `isHeld` says which it has.
 */
export function mergePieces(
  pieces: readonly Piece[],
  keyOptions: KeyOptions | undefined,
  isHeld = (_key: unknown) => true,
): Node {
  const objects = pieces.map(({ node }) => node).filter((node) => node.kind === 'object');
  const isList = (node: Node): node is ArrayNode | TupleNode =>
    (node.kind === 'array' || node.kind === 'tuple') && declaresKeys(node);
  const records = pieces.map(({ node }) => node).filter((node) => node.kind === 'record');
  const deep = records.filter(({ item }) => declaresKeys(item));
  const recordItem = deep.length > 0 ? together(deep.map(({ item }) => item)) : undefined;

  // Where a field and a record both describe an object under one key, the field checks both, so that their keys are
  // pooled.
  const fields = mergeFields(objects);
  const shared = recordItem ? fields.filter(({ key, node }) => declaresKeys(node) && isHeld(key)) : [];
  const except = new Set(shared.map(({ key }) => key));
  const withRecords = fields.map((field) =>
    except.has(field.key) ? { ...field, node: ifPresent(field.node, recordItem as Node) } : field,
  );
  const mergeRecord = (record: RecordNode): Node => {
    if (record === deep[0]) return { ...record, item: recordItem as Node, except };
    return declaresKeys(record.item) ? { ...record, item: ANYTHING } : record;
  };

  const members = [
    ...(objects.length > 0 ? [withKeyOptions(mergeObjects(objects, withRecords, records.length > 0), keyOptions)] : []),
    ...mergeLists(pieces.map(({ node }) => node).filter(isList)),
    ...pieces
      .filter(({ node }) => node.kind !== 'object' && !isList(node))
      .map(({ node, keyOptions: own }) => (node.kind === 'record' ? withKeyOptions(mergeRecord(node), own) : node)),
  ];
  if (members.length === 1) return members[0];
  const result = allOfNode(members);
  result.pooled = result;
  return result;
}

function together(nodes: readonly Node[]): Node {
  const distinct = [...new Set(nodes)];
  return distinct.length === 1 ? distinct[0] : allOfNode(distinct);
}

/**
 * Nests the nodes in pairs, which a message joins as "a and b and c". Many stay flat, as a deep chain would be slow.
 */
function inPairs(nodes: readonly Node[]): Node {
  return nodes.length > FEW_MEMBERS ? together(nodes) : nodes.reduce((earlier, node) => together([earlier, node]));
}

/** Adds a check to a field, which may be left out as before. */
function ifPresent(field: Node, more: Node): Node {
  if (field.kind === 'optional' && !field.fallback) return optionalNode(ifPresent(field.inner, more));
  return allOfNode([field, mayBeMissing(field) ? optionalNode(more) : more]);
}

function mergeFields(objects: readonly ObjectNode[]): Field[] {
  const byKey = new Map<unknown, Field[]>();
  for (const field of objects.flatMap((object) => object.fields)) addTo(byKey, field.key, field);
  return Array.from(byKey.values(), (fields) => ({
    // Sanitizing keeps the value's spelling of a key if any member accepts only that spelling.
    ...(fields.find((field) => !('declaredAs' in field)) ?? fields[0]),
    node: inPairs(fields.map(({ node }) => node)),
  }));
}

/** The strictest member decides about extra keys. A record among the members declares them all. */
function mergeObjects(objects: readonly ObjectNode[], fields: readonly Field[], hasRecord: boolean): ObjectNode {
  const rejects = objects.some((object) => object.extraKeys === 'reject');
  const allows = hasRecord || objects.every((object) => object.extraKeys === 'allow');
  return objectNode(fields, {
    patterns: objects.flatMap((object) => object.patterns),
    extraKeys: rejects ? 'reject' : allows ? 'allow' : undefined,
    isMap: objects.some((object) => object.isMap),
    ordered: objects.some((object) => object.ordered),
  });
}

/** One list checks the items for all, and each of the others keeps only its limits. */
function mergeLists(lists: readonly (ArrayNode | TupleNode)[]): Node[] {
  if (lists.length < 2) return [...lists];
  const tuples = lists.filter((list) => list.kind === 'tuple');
  const first = tuples.at(0) ?? lists[0];
  const itemAt = (index: number): Node | undefined => {
    const items = lists.flatMap((list) => (list.kind === 'array' ? list.item : (list.items[index] ?? list.rest ?? [])));
    return items.length > 0 ? together(items) : undefined;
  };
  const length = tuples.reduce((most, { items }) => Math.max(most, items.length), 0);
  const merged: Node =
    first.kind === 'array'
      ? arrayNode(itemAt(0) as Node, first.limits)
      : {
          kind: 'tuple',
          items: Array.from({ length }, (_, index) => itemAt(index) as Node),
          rest: tuples.every(({ rest }) => rest) ? itemAt(length) : undefined,
          lengths: tupleLengths(first),
        };

  const limitsOf = (list: ArrayNode | TupleNode): ArrayNode['limits'] =>
    list.kind === 'array' ? list.limits : tupleLengths(list);
  const others = new Map(lists.map((list) => [JSON.stringify(limitsOf(list)), limitsOf(list)]));
  others.delete(JSON.stringify(limitsOf(first)));
  return [merged, ...[...others.values()].flatMap((limits) => (limits ? arrayNode(ANYTHING, limits) : []))];
}
