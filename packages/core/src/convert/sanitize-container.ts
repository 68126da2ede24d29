import { patternsFor, undeclaredKeys } from '../check/object/check-keys';
import { exceptedKeys } from '../check/object/check-record';
import { trimFields } from '../check/object/trim-fields';
import { assignItems } from '../check/union/assign-items';
import { allOfNode } from '../schema/build';
import type { ArrayNode, Node, ObjectNode, RecordNode, TupleNode, UnorderedNode } from '../schema/node';
import { type Keyed, keyText, openKeyed } from '../values/keyed';
import { builtInName } from '../values/kind';
import { isMultimap } from '../values/multimap';
import { toStep } from '../values/path';
import { copyByCode } from './copy-code';
import { sanitizer } from './sanitize';
import type { Sanitizing } from './sanitizing';
import { put } from './writes';

/** A key as the value holds it and as a copy is to hold it. One with no node is undeclared. */
interface Entry {
  readonly held: unknown;
  readonly key: unknown;
  readonly node: Node | undefined;
}

export function sanitizeList(node: ArrayNode | TupleNode | UnorderedNode, value: unknown, job: Sanitizing): unknown {
  const items = value as unknown[];
  const known = job.recall(node, items) ?? (node.kind === 'array' && copyByCode(node, items, job));
  if (known) return known;
  const result = job.inPlace ? items : [];
  const slot = job.enter(node, items, result);
  const failures = job.walk.faults?.total;
  const list = node.kind === 'unordered' ? inItsOrder(node, items, job) : node;
  const length = Math.max(items.length, list.kind === 'tuple' ? list.items.length : 0);
  let end = items.length;
  for (let index = 0; index < length; index++) {
    const inner = list.kind === 'array' ? list.item : (list.items[index] ?? list.rest);
    job.walk.keys[slot] = index;
    const item = sanitizer(inner)(inner, items[index], job);
    if (item === undefined && index >= items.length) continue;
    // The default of an unordered member has no place of its own, and goes at the end.
    const at = node.kind === 'unordered' && index >= items.length ? end++ : index;
    while (result !== items && result.length < at) result.push(undefined);
    if (result !== items) result[at] = item;
    else if (!Object.is(item, items[at])) job.writes.push({ target: items, key: at, value: item });
  }
  job.walk.depth = slot;
  if (node.kind === 'array' && node.limits?.unique && job.walk.faults?.total === failures) job.requireUnique(result);
  return result;
}

/** The tuple that has each item's member in its place, and then the members that met no item. */
function inItsOrder(node: UnorderedNode, items: readonly unknown[], job: Sanitizing): TupleNode {
  const { memberOf, itemOf } = assignItems(node, items, job.walk);
  const placed = Array.from(items.keys(), (item) => node.items[memberOf.get(item) ?? -1] ?? node.rest);
  return {
    kind: 'tuple',
    items: [...placed, ...node.items.filter((_, member) => !itemOf.has(member))],
    rest: undefined,
  };
}

export function sanitizeKeyed(node: ObjectNode | RecordNode, value: unknown, job: Sanitizing): unknown {
  const source = value as object;
  const known = job.recall(node, source) ?? (node.kind === 'object' && copyByCode(node, source, job));
  if (known) return known;
  const isMap = node.kind === 'object' && node.isMap;
  const keyed = openKeyed(source, job.walk.settings, isMap) as Keyed;
  // Headers and their kin hold only text, so even in place an object takes their place.
  const result = job.inPlace && !isMultimap(builtInName(source)) ? source : isMap ? new Map() : {};
  const slot = job.enter(node, source, result);
  const entries = entriesOf(
    node.kind === 'object' ? trimFields(node, source, job.walk) : node,
    keyed,
    job.keepsUndeclared && result !== source,
  );
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index];
    job.walk.keys[slot] = toStep(entry.held);
    const before = keyed.read(entry.held);
    const after = entry.node ? sanitizer(entry.node)(entry.node, before, job) : job.keep(before);
    if (result !== source) {
      if (after !== undefined) put(result, entry.key, after);
    } else if (!Object.is(after, before)) job.writes.push({ target: source, key: entry.held, value: after });
  }
  job.walk.depth = slot;
  return result;
}

function entriesOf(node: ObjectNode | RecordNode, keyed: Keyed, withUndeclared: boolean): Entry[] {
  const asHeld = (held: unknown, inner: Node | undefined): Entry => ({ held, key: keyText(held), node: inner });
  const present = (): unknown[] => keyed.keys().filter((key) => keyed.holds(key));
  if (node.kind === 'record') {
    const skipped = exceptedKeys(node, keyed);
    return present().flatMap((key) => (skipped?.has(key) ? [] : asHeld(key, node.item)));
  }
  const both = (nodes: Node[]): Node => (nodes.length === 1 ? nodes[0] : allOfNode(nodes));
  const entries = node.fields.map((field): Entry => {
    const held = keyed.spell(field.key);
    return {
      held,
      key: field.declaredAs ?? field.key,
      node: both([...(keyed.holds(held) ? patternsFor(node, held) : []), field.node]),
    };
  });
  if (node.patterns.length > 0) {
    const declared = new Set(entries.map(({ held }) => held));
    for (const key of present()) {
      if (!declared.has(key) && patternsFor(node, key).length > 0)
        entries.push(asHeld(key, both(patternsFor(node, key))));
    }
  }
  return withUndeclared ? [...entries, ...undeclaredKeys(node, keyed).map((key) => asHeld(key, undefined))] : entries;
}
