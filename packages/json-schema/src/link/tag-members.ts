import { Properties } from '../rules/properties';
import { type Rule, tagsOf } from '../rules/rule';

/**
 * Makes each member of a discriminated union demand its tag: from the mapping, or else its own `const` or `enum`, or
 * else its name. Where the discriminator `binds`, those become the members. Elsewhere they only guide the message.
 */
export function tagMembers(rule: Rule, binds: boolean): void {
  for (const union of rule.unions ?? []) {
    if (!union.discriminator) continue;
    const { key, mapped } = union.discriminator;
    const base: Rule = { ...rule, unions: undefined };
    for (const member of union.members) rebase(member, rule, base, new Set());

    const listed = union.members.map((member) => tagsOf(member, key));
    union.tagged = union.members.map((member, index) => {
      const { name, at } = member;
      const own = listed[index];
      // An enum that the members inherit from one base lists them all, and tells none apart.
      const telling = listed.some((other, place) => place !== index && other === own) ? undefined : own;
      const byName = name === undefined || (own && !own.includes(name)) ? own : [name];
      const tags = mapped[index]?.length ? mapped[index] : (telling ?? byName);
      if (!tags) return member;
      const tag: Rule = { at, own: { enum: tags }, allOf: [], asserts: true };
      const demand: Rule = {
        at,
        own: {},
        allOf: [],
        asserts: true,
        required: [key],
        properties: new Properties([key], () => tag),
      };
      return { at, name, own: {}, allOf: [demand, member] };
    });
    if (binds) union.members = union.tagged;
  }
}

/** Generators write `Cat: allOf [Pet]` under `Pet: oneOf [Cat, Dog]`, and mean Pet's fields without that choice. */
function rebase(rule: Rule, parent: Rule, base: Rule, seen: Set<Rule>): void {
  if (rule === parent || seen.has(rule)) return;
  seen.add(rule);
  rule.allOf = rule.allOf.map((member) => (member.name !== undefined && member.allOf.includes(parent) ? base : member));
  for (const member of rule.allOf) rebase(member, parent, base, seen);
}
