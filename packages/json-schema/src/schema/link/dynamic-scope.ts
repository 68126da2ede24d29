import { cached } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import type { Rule } from '../rules/rule';
import { child, type Location, type Resource, subschemas } from './location';

/**
 * The dynamic anchors in force on one way through the documents. A schema gets a rule for each scope it is reached in,
 * which settles every `$dynamicRef` before any value is seen.
 */
export class DynamicScope {
  private readonly rules = new Map<Resource, Map<unknown, Rule>>();
  private readonly inner = new Map<object, DynamicScope>();

  constructor(readonly anchors: ReadonlyMap<string, Location> = new Map()) {}

  /** The scope after entering what declares some anchors. The outermost anchor of a name stays in force. */
  within(holder: object, declared: ReadonlyMap<string, Location>): DynamicScope {
    if (declared.size === 0 || [...declared.keys()].every((name) => this.anchors.has(name))) return this;
    return cached(this.inner, holder, () => new DynamicScope(new Map([...declared, ...this.anchors])));
  }

  /**
   * The scope after entering a schema of an OpenAPI document. There, each use of a generic schema binds the same name,
   * mostly with no `$id` to set it apart. So the anchors on a schema and in its `$defs` count from that schema on.
   */
  withinSchema(location: Location): DynamicScope {
    const schema = location.value as JsonObject;
    if (schema.$defs === undefined && schema.$dynamicAnchor === undefined) return this;
    const declared = new Map<string, Location>();
    for (const each of [location, ...subschemas(child(location, '$defs'), 'map')]) {
      const { value } = each;
      const isOwn = isJsonObject(value) && (each === location || value.$id === undefined);
      if (isOwn && typeof value.$dynamicAnchor === 'string') declared.set(value.$dynamicAnchor, each);
    }
    return this.within(schema, declared);
  }

  /** The rules made so far for a resource's schemas. */
  rulesIn(resource: Resource): Map<unknown, Rule> {
    return cached(this.rules, resource, () => new Map());
  }
}
