import type { RulesNode } from '../../schema/node';
import { isObject, isPlain } from '../../values/kind';
import { comesFrom, failureName, holdsSchema, isRegExpMatch, isSchemaObject, mayBeRow } from '../walk/answers';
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
  refuseAnswer(node, answer, value, walk);
  if (visit) Visits.close(walk, visit, value as object, run.passed);
  return run.passed;
}

/** Most blocks are closures made for one item, so none is remembered until the data is known to have a cycle. */
function openVisit(node: RulesNode, value: unknown, walk: Walk): Visit | boolean | undefined {
  if (!isObject(value) || walk.depth === 0) return undefined;
  if (!walk.visits?.cyclic && walk.parents.lastIndexOf(value, walk.depth - 1) < 0) return undefined;
  return Visits.open(walk, node.block, value);
}

function refuseAnswer({ block }: RulesNode, answer: unknown, value: unknown, walk: Walk): void {
  if (answer === undefined) return;
  refusePromise(answer, 'rule block', walk);
  const verdict = answer === value && typeof answer !== 'boolean' ? undefined : verdictName(answer, value, block);
  if (verdict) {
    throw misuse(
      walk,
      `the rule block returned ${verdict}. For a predicate write rule(name, fn), or else return nothing`,
    );
  }
  // Other answers are let be, as a short arrow function returns whatever its last expression gives.
  const isSchema =
    typeof answer === 'function' ||
    (isObject(answer) &&
      (block.length === 0 ||
        isSchemaObject(answer) ||
        (isPlain(answer) && answer !== value && holdsSchema(answer) && !comesFrom(value, answer))));
  if (isSchema)
    throw misuse(
      walk,
      'the rule block returned a schema or a block, and checked nothing. Call it, and pass what it returns',
    );
}

/**
 * A block that words its own faults, or one like `r.value.match(/a/) && r.requiredKey(…)`, where the answer is only what
 * decided against the check.
 */
const GUARDED_CHECK =
  /(?:&&|\|\||\?\?)\s*\(?(?:[\w$]+\.)?(?:givenKey|requiredKeys?|choiceOf|each|is(?:A|Empty|NotEmpty)|m(?:in|ax)Length|lengthBetween|conformsTo)\(|\bvalidationError\(/;

/** What to call an answer that was meant as a verdict, if this is one. */
function verdictName(answer: unknown, value: unknown, block: RulesNode['block']): string | undefined {
  if (typeof answer === 'boolean') return String(answer);
  const name = isObject(answer) ? objectVerdictName(answer, value) : Number.isNaN(answer) ? 'NaN' : undefined;
  if (name === undefined && answer !== null) return undefined;
  const source = Function.prototype.toString.call(block);
  if (GUARDED_CHECK.test(source)) return undefined;
  // A failed match is `null`, but so is much else. Only the source can tell.
  return (
    name ?? (/\.(?:match|exec)\(/.test(source) && !/\bnull\b|&&/.test(source) ? 'a failed regexp match' : undefined)
  );
}

function objectVerdictName(answer: object, value: unknown): string | undefined {
  if (isRegExpMatch(answer)) return 'a regexp match';
  const failure = failureName(answer);
  return failure && !mayBeRow(answer) && !comesFrom(value, answer) ? failure : undefined;
}
