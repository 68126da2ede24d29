import type { AsymmetricNode, PredicateNode } from '../../schema/node';
import { isYes } from './answers';
import { explainMatcher } from './explain-matcher';
import type { Walk } from './walk';

export function checkPredicate(node: PredicateNode, value: unknown, walk: Walk): boolean {
  const { test } = node;
  let answer: unknown;
  try {
    answer = test(value, walk.place());
  } catch (error) {
    return walk.threw(error, walk.depth, value, node);
  }
  return judgeAnswer(node, answer, value, walk);
}

export function judgeAnswer(node: PredicateNode, answer: unknown, value: unknown, walk: Walk): boolean {
  return isYes(answer, 'predicate', walk) || walk.unmet('custom', node, value);
}

export function checkAsymmetric(node: AsymmetricNode, value: unknown, walk: Walk): boolean {
  let answer: unknown;
  try {
    answer = node.matcher.asymmetricMatch(value);
  } catch (error) {
    return walk.threw(error, walk.depth, value, node);
  }
  if (isYes(answer, 'asymmetric matcher', walk)) return true;
  return !(node.isHole && explainMatcher(node, value, walk)) && walk.unmet('custom', node, value);
}
