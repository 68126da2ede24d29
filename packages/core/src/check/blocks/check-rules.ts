import { isAnySchema } from '../../schema/brand';
import type { RulesNode } from '../../schema/node';
import { isObject } from '../../values/kind';
import { misuse, refusePromise } from '../walk/check-function';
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
  refuseAnswer(node, answer, walk);
  if (visit) Visits.close(walk, visit, value as object, run.passed);
  return run.passed;
}

/** Most blocks are closures made for one item, so none is remembered until the data is known to have a cycle. */
function openVisit(node: RulesNode, value: unknown, walk: Walk): Visit | boolean | undefined {
  if (!isObject(value) || walk.depth === 0) return undefined;
  if (!walk.visits?.cyclic && walk.parents.lastIndexOf(value, walk.depth - 1) < 0) return undefined;
  return Visits.open(walk, node.block, value);
}

function refuseAnswer({ block }: RulesNode, answer: unknown, walk: Walk): void {
  refusePromise(answer, 'rule block', walk);
  if (typeof answer === 'boolean') {
    throw misuse(
      walk,
      `the rule block returned ${answer}. For a predicate write rule(name, fn), or else return nothing`,
    );
  }
  // Other answers are let be, as a short arrow function returns whatever its last expression gives.
  const isSchema = isAnySchema(answer) || typeof answer === 'function' || (block.length === 0 && isObject(answer));
  if (isSchema)
    throw misuse(
      walk,
      'the rule block returned a schema or a block, and checked nothing. Call it, and pass what it returns',
    );
}
