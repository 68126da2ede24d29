import { allowsType, inPlace, pooled, type Rule } from '../rules/rule';
import { findLoop } from './find-loop';
import { typeMembers } from './implied-types';
import { invalid, type Location } from './location';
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
    const { openApi, asMeant } = location.resource.grammar;
    if (openApi === '3.0' || openApi === '2.0') dropClashingType(rule);
    if (!rule.unions) continue;
    if (asMeant) typeMembers(rule);
    tagMembers(rule, registry);
  }
}

function isOnlyNullable({ nullable, asserts, allOf }: Rule): boolean {
  return nullable === true && !asserts && allOf.length === 0;
}

/** Public documents have a stale `type` beside a `$ref`, which these versions ignore. No value could meet both. */
function dropClashingType({ own, reference, allOf }: Rule): void {
  const clashes = (layer: Rule): boolean =>
    own.type?.every((type) => !allowsType(layer, type === 'number' ? 'integer' : type)) === true;
  if (reference !== undefined && allOf.flatMap(pooled).some(clashes)) delete own.type;
}
