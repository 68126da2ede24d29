import type { RecordNode } from '../../schema/node';
import { type Keyed, keyText } from '../../values/keyed';
import { isOrmRow } from '../../values/orm-row';
import { toStep } from '../../values/path';
import { sortKeys } from '../../values/show';
import { generatedFor, heatOf } from '../codegen/generated-cache';
import { probe } from '../walk/checker';
import type { Walk } from '../walk/walk';
import { checkClashes, checkEntry } from './check-keys';
import { open } from './field-values';

export function checkRecord(node: RecordNode, value: unknown, walk: Walk): boolean {
  if (generatedFor(node, walk, 0)?.passes(value, walk)) return true;
  const keyed = open(value, walk);
  if (keyed === undefined || isOrmRow(value)) return walk.unmet('type', node, value);
  const keys = walk.faults ? sortKeys(keyed.keys()) : keyed.keys();
  heatOf(node).uses += keys.length;
  const skipped = exceptedKeys(node, keyed);
  const slot = walk.enter(value as object);
  walk.markDataKeys(slot, true);
  let verdict = checkClashes(keyed.clashes, walk);
  for (let index = 0; index < keys.length && (verdict || walk.faults !== undefined); index++) {
    if (!checkKey(node, keyed, keys[index], walk)) verdict = false;
    if (!skipped?.has(keys[index]) && !checkEntry(node.item, keyed, keys[index], walk)) verdict = false;
  }
  walk.markDataKeys(slot, false);
  walk.depth = slot;
  return verdict;
}

function checkKey({ keys }: RecordNode, keyed: Keyed, key: unknown, walk: Walk): boolean {
  if (keys === undefined || !keyed.holds(key)) return true;
  walk.keys[walk.depth - 1] = toStep(key);
  if (probe(keys, key, walk) || (keyText(key) !== key && probe(keys, keyText(key), walk))) return true;
  return walk.fail({ is: 'invalid-key', code: 'invalid-key', node: keys }, key);
}

/** The keys that the record leaves to another, as the value spells them. */
export function exceptedKeys({ except }: RecordNode, keyed: Keyed): ReadonlySet<unknown> | undefined {
  return except && keyed.isLoose ? new Set(Array.from(except, (key) => keyed.spell(key))) : except;
}
