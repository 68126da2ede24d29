import { pooled, type Rule, type Union } from '../rules/rule';
import { type ReadUnion, unionsOf } from './read-unions';

/** Generators write `Cat: allOf [Pet]` under `Pet: oneOf [Cat, Dog]`, and mean Pet's fields without that choice. */
export function untieLoops(parent: Rule): void {
  for (const union of unionsOf(parent)) {
    const seen = new Set([parent]);
    const without = (rule: Rule): Rule => withUnion(rule, union, undefined);

    const untie = (rule: Rule): void => {
      if (seen.has(rule)) return;
      seen.add(rule);
      // With nothing to check on either side, the loop is only a mistake.
      const isAlias = !rule.asserts && rule.allOf.length === 1;
      const extendsParent = !isAlias || (rule.name === undefined && (parent.properties || union.discriminator));
      if (extendsParent) rule.allOf = rule.allOf.map(without);
      for (const inner of [...rule.allOf, ...unionsOf(rule).flatMap(({ plain }) => plain)]) untie(inner);
    };
    for (const member of union.plain) untie(member);

    // A base may be among its own members, for the values whose tag names no subtype.
    if (union.discriminator) union.members = union.plain = union.plain.map(without);
  }
}

/** The rule with one of the unions that always apply replaced or left out. Rules on the way to it are copied. */
export function withUnion(start: Rule, union: Union, replacement: ReadUnion | undefined): Rule {
  if (!pooled(start).some(({ unions }) => unions?.includes(union))) return start;
  const copies = new Map<Rule, Rule>();
  const copy = (rule: Rule): Rule => {
    if (copies.has(rule)) return copies.get(rule) as Rule;
    copies.set(rule, rule);
    const allOf = rule.allOf.map(copy);
    if (!rule.unions?.includes(union) && allOf.every((base, index) => base === rule.allOf[index])) return rule;
    const unions = rule.unions?.flatMap((one) => (one === union ? (replacement ?? []) : one));
    const changed = { ...rule, allOf, unions: unions?.length ? unions : undefined };
    copies.set(rule, changed);
    return changed;
  };
  return copy(start);
}
