import { mayBeMissing } from '../../schema/may-be-missing';
import type { ObjectNode } from '../../schema/node';
import { toStep } from '../../values/path';
import { readProperty } from '../../values/property';
import type { Problem } from '../faults/problem';
import { checker, probe } from '../walk/checker';
import { refuseResponse } from '../walk/refuse-response';
import type { Walk } from '../walk/walk';
import { checkEntry, checkOrder, checkOtherKeys, lookalikes, matchPatterns } from './check-keys';
import { type FieldValues, missing, readFields } from './field-values';
import { ANY_ABSENT, EVERYTHING, nextField, scanFields } from './scan-fields';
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
  const fieldValues = toCheck === EVERYTHING ? readFields(node, value, walk) : undefined;
  if (toCheck === EVERYTHING && fieldValues === undefined) return walk.unmet('type', node, value);
  let verdict = !node.ordered || checkOrder(node, value as object, walk);
  const slot = walk.enter(value as object);
  const count = node.fields.length;
  let forHints = fieldValues;
  for (let index = nextField(toCheck, 0, count); index < count; index = nextField(toCheck, index + 1, count)) {
    if (!verdict && walk.faults === undefined) break;
    const field = node.fields[index];
    let child: unknown;
    walk.keys[slot] = fieldValues ? toStep(fieldValues.keyed.spell(field.key)) : (field.key as string);
    try {
      if (fieldValues) child = fieldValues.values[index];
      else if (toCheck & ANY_ABSENT) child = readProperty(value as object, field.key as string);
      else child = (value as Record<string, unknown>)[field.key as string];
      if (child !== undefined) verdict = checker(field.node)(field.node, child, walk) && verdict;
      else if (!mayLack(node, fieldValues, index, walk)) {
        forHints = reportAbsence(node, forHints, fieldValues?.troubles.get(index), index, walk);
        verdict = false;
      }
    } catch (error) {
      verdict = walk.threw(error, slot + 1, child);
    }
  }
  // This loop stays here, as a function of its own would cost a stack frame at each level.
  if (fieldValues && node.patterns.length > 0) {
    const matched = matchPatterns(node, fieldValues.keyed, walk);
    walk.markDataKeys(slot, true);
    for (let index = 0; index < matched.length && (verdict || walk.faults !== undefined); index++) {
      if (!checkEntry(matched[index].node, fieldValues.keyed, matched[index].key, walk)) verdict = false;
    }
    walk.markDataKeys(slot, false);
  }
  if (fieldValues && (verdict || walk.faults !== undefined))
    verdict = checkOtherKeys(node, fieldValues, walk) && verdict;
  walk.depth = slot;
  return verdict;
}

function mayLack(node: ObjectNode, fieldValues: FieldValues | undefined, index: number, walk: Walk): boolean {
  if (fieldValues?.troubles.has(index)) return false;
  const field = node.fields[index].node;
  return field.kind === 'optional' || mayBeMissing(field, (standard) => probe(standard, undefined, walk));
}

/** Gives back the fields' values if it had to read them, for the next missing key to use. */
function reportAbsence(
  node: ObjectNode,
  given: FieldValues | undefined,
  trouble: Problem | undefined,
  index: number,
  walk: Walk,
): FieldValues | undefined {
  if (trouble?.is === 'threw') throw trouble.error;
  if (trouble) {
    walk.fail(trouble, undefined);
    return given;
  }
  const field = node.fields[index];
  // The scan lets undeclared keys by where they are allowed, and one of them may be this key misspelt.
  const mayHaveOthers = (node.extraKeys ?? walk.settings.extraKeys) === 'allow';
  const fieldValues =
    walk.faults && (given ?? (mayHaveOthers ? readFields(node, walk.parents[walk.depth - 1], walk) : undefined));
  const found = fieldValues && lookalikes(node, fieldValues).get(field.key);
  if (fieldValues && found !== undefined) fieldValues.reported = (fieldValues.reported ?? new Set()).add(found);
  missing(field.node, field.key, walk, found);
  return fieldValues;
}
