import { inPlace, type Rule } from '../rules/rule';
import type { Location } from './location';
import { refuseLoops } from './refuse-loops';
import { tagMembers } from './tag-members';

/** Does what has to wait until the rules that refer to each other have all been read. */
export function finishGroup(group: readonly { rule: Rule; location: Location }[]): void {
  if (group.length === 1 && inPlace(group[0].rule).length === 0) return;
  for (const { rule, location } of group) {
    if (rule.unions) tagMembers(rule, location.resource.grammar.openApi !== undefined);
    // `allOf: [{ $ref }, { nullable: true }]` is another way of putting the flag beside a reference.
    if (rule.name === undefined && rule.allOf.some(isOnlyNullable)) rule.nullable = true;
  }
  refuseLoops(group.map(({ rule }) => rule));
}

function isOnlyNullable({ nullable, asserts, allOf }: Rule): boolean {
  return nullable === true && !asserts && allOf.length === 0;
}
