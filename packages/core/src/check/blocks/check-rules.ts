import type { RulesNode } from '../../schema/node';
import { isObject } from '../../values/kind';
import { refuseBlockAnswer } from '../walk/answers';
import { type Visit, Visits } from '../walk/visits';
import type { Walk } from '../walk/walk';
import { BlockRun } from './block-run';
import { createScope } from './scope';

export function checkRules(node: RulesNode, value: unknown, walk: Walk): boolean {
  const visit = openVisit(node, value, walk);
  if (typeof visit === 'boolean') return visit;
  const run = new BlockRun(node, value, walk);
  const { block } = node;
  let answer: unknown;
  try {
    answer = block(createScope(run) as never);
  } catch (error) {
    run.passed = walk.threw(error, run.depth, value, node);
  }
  run.ended = true;
  refuseBlockAnswer(answer, walk);
  if (visit) Visits.close(walk, visit, value as object, run.passed);
  return run.passed;
}

/** Most blocks are closures made for one item, so none is remembered until the data is known to have a cycle. */
function openVisit(node: RulesNode, value: unknown, walk: Walk): Visit | boolean | undefined {
  if (!isObject(value) || walk.depth === 0) return undefined;
  if (!walk.visits?.cyclic && walk.parents.lastIndexOf(value, walk.depth - 1) < 0) return undefined;
  return Visits.open(walk, node.block, value);
}
