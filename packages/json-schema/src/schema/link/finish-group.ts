import { describesKeys, inPlace, mayApply, namesType, pooled, type Rule } from '../rules/rule';
import { findLoop } from './find-loop';
import { invalid, type Location } from './location';
import { unionsOf } from './read-unions';
import type { Registry } from './registry';
import { tagMembers } from './tag-members';
import { untieLoops } from './untie-loops';

/** Does what has to wait until the rules that refer to each other have all been read. */
export function finishGroup(group: readonly { rule: Rule; location: Location }[], registry: Registry): void {
  if (group.length === 1 && inPlace(group[0].rule).length === 0) return;
  const rules = group.map(({ rule }) => rule);
  // `allOf: [{ $ref }, { nullable: true }]` is another way of putting the flag beside a reference.
  for (const rule of rules) if (rule.name === undefined && rule.allOf.some(isOnlyNullable)) rule.nullable = true;

  if (findLoop(rules)) {
    for (const rule of rules) untieLoops(rule);
    const looping = findLoop(rules);
    if (looping) throw invalid(looping, 'it refers to itself without going into a property or an item');
  }
  for (const { rule, location } of group) {
    if (!rule.unions) continue;
    if (location.resource.grammar.strict) typeMembers(rule);
    tagMembers(rule, registry);
  }
}

function isOnlyNullable({ nullable, asserts, allOf }: Rule): boolean {
  return nullable === true && !asserts && allOf.length === 0;
}

/** For `strict`: in a `oneOf`, a member that only has `properties` must not take the values of one that names a type. */
function typeMembers(owner: Rule): void {
  if (pooled(owner).some(namesType)) return;
  for (const union of unionsOf(owner)) {
    const isTyped = union.plain.map((member) => mayApply([member]).some(namesType));
    if (!union.exactlyOne || !isTyped.includes(true)) continue;
    union.members = union.plain = union.plain.map((member, index) => {
      const layers = pooled(member);
      if (isTyped[index] || !layers.some(describesKeys)) return member;
      const nullable = layers.some((layer) => layer.nullable);
      return { at: member.at, name: member.name, own: { type: ['object'] }, allOf: [member], asserts: true, nullable };
    });
  }
}
