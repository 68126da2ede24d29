import { mayBeMissing } from '../schema/may-be-missing';
import type { ObjectNode } from '../schema/node';
import { toStep } from '../values/path';
import { checkOrder, checkOtherKeys, lookalikes } from './check-keys';
import { checker, plainlyPasses, probe } from './checker';
import { passesFast } from './fast';
import { missing, type Reading, read } from './reading';
import type { Walk } from './walk';

export function checkObject(node: ObjectNode, value: unknown, walk: Walk): boolean {
  if (passesFast(node, value, walk, 1)) return true;
  const reading = read(node, value, walk);
  if (reading === undefined) return walk.unmet('type', node, value);
  let verdict = !node.ordered || checkOrder(node, value as object, walk);
  const slot = walk.enter(value as object);
  for (let index = 0; index < node.fields.length && (verdict || walk.faults !== undefined); index++) {
    const field = node.fields[index];
    const child = reading.values[index];
    if (plainlyPasses(field.node, child)) continue;
    walk.keys[slot] = toStep(reading.keyed ? reading.keyed.spell(field.key) : field.key);
    try {
      if (child === undefined) verdict = checkAbsence(node, reading, index, walk) && verdict;
      else if (!checker(field.node)(field.node, child, walk)) verdict = false;
    } catch (error) {
      verdict = walk.threw(error, slot + 1, child);
    }
  }
  if ((reading.keyed || node.patterns.length > 0) && (verdict || walk.faults !== undefined)) {
    verdict = checkOtherKeys(node, reading, walk) && verdict;
  }
  walk.depth = slot;
  return verdict;
}

function checkAbsence(node: ObjectNode, reading: Reading, index: number, walk: Walk): boolean {
  const trouble = reading.troubles?.get(index);
  if (trouble?.is === 'threw') throw trouble.error;
  if (trouble) return walk.fail(trouble, undefined);
  const field = node.fields[index];
  if (mayBeMissing(field.node, (standard) => probe(standard, undefined, walk))) return true;
  const found = walk.faults && lookalikes(node, reading)?.get(field.key);
  if (found !== undefined) reading.reported = (reading.reported ?? new Set()).add(found);
  return missing(field.node, field.key, walk, found);
}
