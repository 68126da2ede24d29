import { mayBeMissing } from '../../schema/may-be-missing';
import type { Field, ObjectNode } from '../../schema/node';
import { toStep } from '../../values/path';
import { checker, probe } from '../walk/checker';
import { refuseResponse } from '../walk/refuse-response';
import type { Walk } from '../walk/walk';
import { checkEntry, checkOrder, checkOtherKeys, lookalikes, matchPatterns } from './check-keys';
import { missing, type Opened, openObject } from './field-values';
import { EVERYTHING, nextField, scanFields } from './scan-fields';
import { trimFields } from './trim-fields';

export function checkObject(whole: ObjectNode, value: unknown, walk: Walk): boolean {
  // The root value has been tested for being a response already. Below it, only an open object could pass one by
  // mistake.
  if ((whole.extraKeys ?? walk.settings.extraKeys) === 'allow' && walk.depth > 0 && whole.fields.length > 0) {
    refuseResponse(whole, value, walk);
  }
  const node = trimFields(whole, value, walk);
  const toCheck = scanFields(node, value, walk);
  if (toCheck === 0) return true;
  const opened = toCheck === EVERYTHING ? openObject(node, value, walk) : undefined;
  if (toCheck === EVERYTHING && opened === undefined) return walk.unmet('type', node, value);
  let verdict = !node.ordered || checkOrder(node, value as object, walk);
  const slot = walk.enter(value as object);
  const count = node.fields.length;
  for (let index = nextField(toCheck, 0, count); index < count; index = nextField(toCheck, index + 1, count)) {
    if (!verdict && walk.faults === undefined) break;
    const field = node.fields[index];
    const key = opened ? opened.keyed.spell(field.key) : field.key;
    const ambiguity = opened?.ambiguities?.get(field.key);
    let child: unknown;
    walk.keys[slot] = opened ? toStep(key) : (key as string);
    try {
      if (ambiguity) verdict = walk.fail(ambiguity, undefined);
      else {
        child = opened ? opened.keyed.read(key) : (value as Record<string, unknown>)[key as string];
        if (child !== undefined) verdict = checker(field.node)(field.node, child, walk) && verdict;
        else verdict = checkAbsence(node, field, opened, walk) && verdict;
      }
    } catch (error) {
      verdict = walk.threw(error, slot + 1, child);
    }
  }
  // This loop stays here, as a function of its own would cost a stack frame at each level.
  if (opened && node.patterns.length > 0) {
    const matched = matchPatterns(node, opened.keyed, walk);
    walk.markDataKeys(slot, true);
    for (let index = 0; index < matched.length && (verdict || walk.faults !== undefined); index++) {
      if (!checkEntry(matched[index].node, opened.keyed, matched[index].key, walk)) verdict = false;
    }
    walk.markDataKeys(slot, false);
  }
  if (opened && (verdict || walk.faults !== undefined)) verdict = checkOtherKeys(node, opened, walk) && verdict;
  walk.depth = slot;
  return verdict;
}

function checkAbsence(node: ObjectNode, field: Field, opened: Opened | undefined, walk: Walk): boolean {
  if (mayBeMissing(field.node, (standard) => probe(standard, undefined, walk))) return true;
  const found = walk.faults && opened && lookalikes(node, opened).get(field.key);
  if (opened && found !== undefined) opened.reported = (opened.reported ?? new Set()).add(found);
  return missing(field.node, field.key, walk, found);
}
