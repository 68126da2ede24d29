import type { RulesNode } from '../../schema/node';
import { isObject, isPlain } from '../../values/kind';
import type { Walk } from '../walk/walk';
import { comesFrom, isRegExpMatch } from './comes-from';
import { failureName, mayBeRow } from './looks-like-failure';
import { holdsSchema, isSchemaObject } from './looks-like-schema';
import { misuse, refusePromise } from './misuse';
import { guardsItsChecks, returnsMatch } from './source-text';

/** A rule block's answer is ignored, so this throws for one that was meant to count. */
export function refuseBlockAnswer({ block }: RulesNode, answer: unknown, value: unknown, walk: Walk): void {
  if (answer === undefined) return;
  refusePromise(answer, 'rule block', walk);
  const verdict = answer === value && typeof answer !== 'boolean' ? undefined : verdictName(answer, value, block);
  if (verdict) {
    throw misuse(
      walk,
      `the rule block returned ${verdict}. For a predicate write rule(name, fn), or else return nothing`,
    );
  }
  // Other answers are ignored, as a short arrow function returns whatever its last expression gives.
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

/** What to call an answer that was meant as a verdict, if this is one. */
function verdictName(answer: unknown, value: unknown, block: RulesNode['block']): string | undefined {
  if (typeof answer === 'boolean') return String(answer);
  const name = isObject(answer) ? objectVerdictName(answer, value) : Number.isNaN(answer) ? 'NaN' : undefined;
  if (name === undefined && answer !== null) return undefined;
  if (guardsItsChecks(block)) return undefined;
  return name ?? (returnsMatch(block) ? 'a failed regexp match' : undefined);
}

function objectVerdictName(answer: object, value: unknown): string | undefined {
  if (isRegExpMatch(answer)) return 'a regexp match';
  const failure = failureName(answer);
  return failure && !mayBeRow(answer) && !comesFrom(value, answer) ? failure : undefined;
}
