import type { AsymmetricNode, PredicateNode } from '../../schema/node';
import { isObject } from '../../values/kind';
import { isYes, refuseMistakenYes } from '../misuse/predicate-answer';
import type { Walk } from './walk';

export function checkPredicate(node: PredicateNode, value: unknown, walk: Walk): boolean {
  const { test } = node;
  let answer: unknown;
  try {
    answer = test(value, walk.place());
  } catch (error) {
    return walk.threw(error, walk.depth, value, node);
  }
  if (!isYes(answer, value, 'predicate', walk)) return walk.unmet('custom', node, value);
  if (isObject(answer)) refuseMistakenYes(node, answer, value, walk);
  return true;
}

export function checkAsymmetric(node: AsymmetricNode, value: unknown, walk: Walk): boolean {
  let answer: unknown;
  try {
    answer = node.matcher.asymmetricMatch(value);
  } catch (error) {
    return walk.threw(error, walk.depth, value, node);
  }
  return isYes(answer, value, 'asymmetric matcher', walk) || walk.unmet('custom', node, value);
}
