import { mayBeMissing } from '../../schema/may-be-missing';
import type { Field, Node, ObjectNode } from '../../schema/node';
import { type Keyed, keyText, openKeyed } from '../../values/keyed';
import { toStep } from '../../values/path';
import { sortKeys } from '../../values/show';
import { pairLookalikes } from '../../values/spelling';
import { matches } from '../../values/text';
import { checker } from '../walk/checker';
import type { Walk } from '../walk/walk';
import type { Opened } from './field-values';
import { indexesOf } from './scan-fields';

/** Each key that matches a pattern, with that pattern's node. */
export function matchPatterns(node: ObjectNode, keyed: Keyed, walk: Walk): Field[] {
  const keys = walk.faults ? sortKeys(keyed.keys()) : keyed.keys();
  return keys.flatMap((key) => patternsFor(node, key).map((inner) => ({ key, node: inner })));
}

/** Checks the keys that nothing declares. The walk is inside the object. */
export function checkOtherKeys(node: ObjectNode, opened: Opened, walk: Walk): boolean {
  const slot = walk.depth - 1;
  const { keyed } = opened;
  const declared = declaredKeys(node, keyed);
  const clashes = keyed.clashes.filter((keys) => !keys.some((key) => declared.has(key)));
  const verdict = checkClashes(clashes, walk);
  if ((node.extraKeys ?? walk.settings.extraKeys) === 'allow') return verdict;

  const extra = undeclaredKeys(node, keyed);
  if (extra.length === 0) return verdict;
  if (walk.faults === undefined) return false;
  const meant = new Map([...lookalikes(node, opened)].map(([wanted, found]) => [found, wanted]));
  const bySchema = node.extraKeys !== undefined;
  for (const key of extra) {
    if (opened.reported?.has(key)) continue;
    walk.keys[slot] = toStep(key);
    let child: unknown;
    try {
      child = keyed.read(key);
      walk.fail({ is: 'extra', code: 'extra-key', bySchema, meant: meant.get(key) }, child);
    } catch (error) {
      walk.threw(error, slot + 1, child);
    }
  }
  return false;
}

/** Checks what a key holds, if it holds anything. The walk is inside the container. */
export function checkEntry(node: Node, keyed: Keyed, key: unknown, walk: Walk): boolean {
  const { depth } = walk;
  let child: unknown;
  walk.keys[depth - 1] = toStep(key);
  try {
    child = keyed.read(key);
    return child === undefined || checker(node)(node, child, walk);
  } catch (error) {
    return walk.threw(error, depth, child);
  }
}

export function checkClashes(clashes: readonly unknown[][], walk: Walk): boolean {
  const byFirst = new Map(clashes.map((keys) => [keys[0], keys]));
  for (const first of sortKeys([...byFirst.keys()])) {
    walk.keys[walk.depth - 1] = toStep(first);
    walk.fail({ is: 'ambiguous', code: 'ambiguous-key', keys: byFirst.get(first) ?? [], inSchema: false }, undefined);
  }
  return clashes.length === 0;
}

export function checkOrder(node: ObjectNode, value: object, walk: Walk): boolean {
  const keyed = openKeyed(value, walk.settings, node.isMap) as Keyed;
  const declared = declaredKeys(node, keyed);
  const held = keyed.keys().filter((key) => declared.has(key) && keyed.holds(key));
  const present = new Set(held);
  const wanted = [...declared.keys()].filter((key) => present.has(key));
  return (
    wanted.every((key, index) => key === held[index]) ||
    walk.fail({ is: 'order', code: 'key-order', wanted, held }, value)
  );
}

export function patternsFor(node: ObjectNode, key: unknown): Node[] {
  const text = keyText(key);
  return node.patterns
    .filter(({ regexp }) => typeof text === 'string' && matches(regexp, text))
    .map(({ node }) => node);
}

/** The declared keys, as the value spells them. */
function declaredKeys(node: ObjectNode, keyed: Keyed): Map<unknown, number> {
  return keyed.isLoose ? new Map(node.fields.map(({ key }, index) => [keyed.spell(key), index])) : indexesOf(node);
}

/** The keys that no field and no pattern declares, sorted. Those in a clash are reported as that. */
export function undeclaredKeys(node: ObjectNode, keyed: Keyed): unknown[] {
  const declared = declaredKeys(node, keyed);
  const isExtra = (key: unknown): boolean =>
    !declared.has(key) && keyed.holds(key) && !keyed.clash(key) && patternsFor(node, key).length === 0;
  return sortKeys(keyed.keys().filter(isExtra));
}

export function lookalikes(node: ObjectNode, opened: Opened): Map<unknown, unknown> {
  if (opened.lookalikes) return opened.lookalikes;
  const { keyed, ambiguities } = opened;
  const absent = node.fields.filter(({ key }) => !keyed.holds(keyed.spell(key)) && !ambiguities?.has(key));
  // Required keys come first, so that they get the closest misspellings.
  const wanted = absent
    .sort((a, b) => Number(mayBeMissing(a.node)) - Number(mayBeMissing(b.node)))
    .map(({ key }) => key);
  const guesses = wanted.length > 0 && !node.skipsLookalikes;
  opened.lookalikes = pairLookalikes(wanted, guesses ? undeclaredKeys(node, keyed) : []);
  return opened.lookalikes;
}
