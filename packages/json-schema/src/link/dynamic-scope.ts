import type { Rule } from '../rules/rule';
import type { Location, Resource } from './location';

/**
 * The dynamic anchors in force on one way through the documents. A schema gets a rule for each scope it is reached in,
 * which settles every `$dynamicRef` before any value is seen.
 */
export class DynamicScope {
  private readonly rules = new Map<Resource, Map<unknown, Rule>>();
  private readonly inner = new Map<Resource, DynamicScope>();

  constructor(readonly anchors: ReadonlyMap<string, Location> = new Map()) {}

  /** The scope after entering a resource. The outermost anchor of a name stays in force. */
  within(resource: Resource, declared: ReadonlyMap<string, Location>): DynamicScope {
    if (declared.size === 0 || [...declared.keys()].every((name) => this.anchors.has(name))) return this;
    const scope = this.inner.get(resource) ?? new DynamicScope(new Map([...declared, ...this.anchors]));
    this.inner.set(resource, scope);
    return scope;
  }

  /** The rules made so far for a resource's schemas. */
  rulesIn(resource: Resource): Map<unknown, Rule> {
    let rules = this.rules.get(resource);
    if (!rules) {
      rules = new Map();
      this.rules.set(resource, rules);
    }
    return rules;
  }
}
