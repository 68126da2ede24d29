import { inPlace, pooled, type Rule } from '../rule';

/** Stops a rule from requiring its flagged properties, wherever among its members each is declared and required. */
export function excuseBarred(rule: Rule): void {
  if (!rule.properties && inPlace(rule).length === 0) return;
  const names = barredNames(rule);
  if (names.length > 0) Object.assign(rule, excused(rule, names));
}

function barredNames(rule: Rule): string[] {
  const names: string[] = [];
  for (const { properties } of pooled(rule)) {
    for (const [name, property] of properties ?? []) if (isBarred(property)) names.push(name);
  }
  return names;
}

function isBarred(property: Rule): boolean {
  return pooled(property).some(
    (part) => part.readOnly || part.writeOnly || part.unions?.some(({ members }) => members.every(isBarredOrNull)),
  );
}

function isBarredOrNull(rule: Rule): boolean {
  return rule.own.type?.join() === 'null' || isBarred(rule);
}

/** A copy, since the members may also be used where nothing bars these names. */
function excused(rule: Rule, outer: readonly string[]): Rule {
  const names = [...new Set([...outer, ...barredNames(rule)])];
  const inner = (member: Rule): Rule => excused(member, names);
  const kept = (keys: readonly string[]): string[] => keys.filter((key) => !names.includes(key));
  const { required, dependentRequired, dependentSchemas, condition } = rule;
  return {
    ...rule,
    required: required && kept(required),
    dependentRequired: dependentRequired && new Map([...dependentRequired].map(([key, keys]) => [key, kept(keys)])),
    dependentSchemas: dependentSchemas && new Map([...dependentSchemas].map(([key, held]) => [key, inner(held)])),
    allOf: rule.allOf.map(inner),
    unions: rule.unions?.map((union) => ({
      ...union,
      members: union.members.map(inner),
      tagged: union.tagged?.map(inner),
    })),
    condition: condition && {
      test: condition.test,
      met: condition.met && inner(condition.met),
      unmet: condition.unmet && inner(condition.unmet),
    },
  };
}
