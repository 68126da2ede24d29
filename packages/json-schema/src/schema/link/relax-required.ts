import { inPlace, pooled, type Rule, rulesWithin } from '../rules/rule';

const done = new WeakSet<Rule>();

/**
 * Stops a rule from requiring its flagged properties, wherever among its members each is declared and required. The
 * same goes for the rules below it, down to the next `properties`.
 */
export function relaxRequired(start: Rule): void {
  if (done.has(start)) return;
  const reached = new Set([start]);
  for (const rule of reached) {
    for (const other of [...inPlace(rule), ...rulesWithin(rule)]) if (!done.has(other)) reached.add(other);
    const names = forbiddenNames(rule);
    if (names.length > 0) Object.assign(rule, relaxed(rule, names));
  }
  for (const rule of reached) done.add(rule);
}

function forbiddenNames(rule: Rule): string[] {
  return pooled(rule).flatMap(
    ({ properties }) => properties?.keys().filter((key) => isForbidden(properties.peek(key))) ?? [],
  );
}

export function isForbidden(property: Rule): boolean {
  return pooled(property).some(
    (layer) =>
      layer.readOnly || layer.writeOnly || layer.unions?.some(({ members }) => members.every(isForbiddenOrNull)),
  );
}

function isForbiddenOrNull(rule: Rule): boolean {
  return rule.own.type?.join() === 'null' || isForbidden(rule);
}

/** A copy, since the members may also be used where nothing forbids these names. */
function relaxed(rule: Rule, outer: readonly string[]): Rule {
  const names = [...new Set([...outer, ...forbiddenNames(rule)])];
  const inner = (member: Rule): Rule => relaxed(member, names);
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
