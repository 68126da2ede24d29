import { mayBeMissing } from '../../schema/may-be-missing';
import type { ObjectNode } from '../../schema/node';
import { toStep } from '../../values/path';
import { readProperty } from '../../values/property';
import { checker, probe } from '../walk/checker';
import type { Walk } from '../walk/walk';
import { checkEntry, checkOrder, checkOtherKeys, lookalikes, matchPatterns } from './check-keys';
import { missing, type Reading, read } from './reading';
import { ANY_ABSENT, EVERYTHING, nextDoubt, survey } from './survey';

export function checkObject(node: ObjectNode, value: unknown, walk: Walk): boolean {
  const doubts = survey(node, value, walk);
  if (doubts === 0) return true;
  const reading = doubts === EVERYTHING ? read(node, value, walk) : undefined;
  if (doubts === EVERYTHING && reading === undefined) return walk.unmet('type', node, value);
  let verdict = !node.ordered || checkOrder(node, value as object, walk);
  const slot = walk.enter(value as object);
  const count = node.fields.length;
  for (let index = nextDoubt(doubts, 0, count); index < count; index = nextDoubt(doubts, index + 1, count)) {
    if (!verdict && walk.faults === undefined) break;
    const field = node.fields[index];
    let child: unknown;
    walk.keys[slot] = reading ? toStep(reading.keyed.spell(field.key)) : (field.key as string);
    try {
      if (reading) child = reading.values[index];
      else if (doubts & ANY_ABSENT) child = readProperty(value as object, field.key as string);
      else child = (value as Record<string, unknown>)[field.key as string];
      if (child === undefined) verdict = checkAbsence(node, reading, index, walk) && verdict;
      else if (!checker(field.node)(field.node, child, walk)) verdict = false;
    } catch (error) {
      verdict = walk.threw(error, slot + 1, child);
    }
  }
  // This loop stays here, as a function of its own would cost a stack frame at each level.
  if (reading && node.patterns.length > 0) {
    const matched = matchPatterns(node, reading.keyed, walk);
    walk.markDataKeys(slot, true);
    for (let index = 0; index < matched.length && (verdict || walk.faults !== undefined); index++) {
      if (!checkEntry(matched[index].node, reading.keyed, matched[index].key, walk)) verdict = false;
    }
    walk.markDataKeys(slot, false);
  }
  if (reading && (verdict || walk.faults !== undefined)) verdict = checkOtherKeys(node, reading, walk) && verdict;
  walk.depth = slot;
  return verdict;
}

function checkAbsence(node: ObjectNode, given: Reading | undefined, index: number, walk: Walk): boolean {
  const trouble = given?.troubles.get(index);
  if (trouble?.is === 'threw') throw trouble.error;
  if (trouble) return walk.fail(trouble, undefined);
  const field = node.fields[index];
  if (field.node.kind === 'optional' || mayBeMissing(field.node, (standard) => probe(standard, undefined, walk)))
    return true;
  // The survey lets undeclared keys by where they are allowed, and one of them may be this key misspelt.
  const mayHaveOthers = (node.extraKeys ?? walk.settings.extraKeys) === 'allow';
  const reading =
    walk.faults && (given ?? (mayHaveOthers ? read(node, walk.parents[walk.depth - 1], walk) : undefined));
  const found = reading && lookalikes(node, reading).get(field.key);
  if (reading && found !== undefined) reading.reported = (reading.reported ?? new Set()).add(found);
  return missing(field.node, field.key, walk, found);
}
