import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { emptyShape, hasFailed, keywordsOf, merge, own, type Shape } from '../../snapshot/shape';
import { inKeywordOrder, keyKeywords, toSchema } from './to-schema';

/** What a user may say of a part that no value can fail. */
const NOTE = /^(?:title|description|\$comment|deprecated|readOnly|writeOnly|default|examples?|externalDocs|x-.*)$/;

/** With one of these, a fault in a value cannot be traced to one schema under `properties` or `items`. */
const COMPOSES = /^(?:\$ref|\$dynamicRef|allOf|anyOf|oneOf|not|if|patternProperties|prefixItems|dependent|unevaluated)/;

/** Rewrites the parts of a schema that failed, from all that was seen there, and notes each change. */
export class SchemaMender {
  /** `components` are the file's named schemas. `note` gets a place such as `/body/users/*`, and the change in words. */
  constructor(
    private readonly components: JsonObject | undefined,
    private readonly note: (at: string, change: string) => void,
  ) {}

  mend(given: unknown, shape: Shape | null | undefined, at: string): unknown {
    if (given === false && shape?.types.length) return this.added(shape, at);
    if (!shape || !hasFailed(shape)) return given;
    const old = this.inlined(given);
    const composes = Object.keys(old).some((key) => COMPOSES.test(key));
    const keepsKeys =
      !composes && shape.keys && ('properties' in old || 'additionalProperties' in old || 'required' in old);
    const keepsItems = !composes && shape.types.includes('array') && 'items' in old;
    const notes = Object.fromEntries(Object.entries(old).filter(([key]) => NOTE.test(key)));
    const schema = shape.valueFailed || composes ? { ...notes, ...toSchema(shape) } : old;
    if (schema !== old) this.note(at, `was ${describe(old)}, is ${describe(schema)}`);
    return inKeywordOrder({
      ...schema,
      ...(keepsKeys && this.mendKeys(old, shape, at)),
      ...(keepsItems && { items: this.mend(old.items, shape.items, `${at}/*`) }),
    });
  }

  private mendKeys(old: JsonObject, shape: Shape, at: string): JsonObject {
    const properties = new Map(Object.entries((old.properties ?? {}) as JsonObject));
    const required = new Set(old.required as string[] | undefined);
    const isClosed = old.additionalProperties === false;
    const others = emptyShape();
    if (shape.others) merge(others, shape.others);

    if (shape.hasManyKeys && (isClosed || properties.size > 0)) {
      this.note(at, 'was an object with named keys, is a map');
      return { required: undefined, properties: undefined, additionalProperties: toSchema(others) };
    }
    for (const key of required) {
      const seen = own(shape.keys, key);
      if (!shape.keysFailed || (seen && !seen.isOptional)) continue;
      const was = describe(properties.get(key));
      this.note(`${at}/${key}`, `was ${was}, is ${seen ? `${was} or ` : ''}missing`);
      required.delete(key);
      if (!seen) properties.delete(key);
    }
    for (const [key, seen] of Object.entries(shape.keys ?? {})) {
      if (properties.has(key)) properties.set(key, this.mend(properties.get(key), seen, `${at}/${key}`));
      else if (!isClosed) merge(others, seen);
      else {
        properties.set(key, this.added(seen, `${at}/${key}`));
        if (!seen.isOptional) required.add(key);
      }
    }
    const additionalProperties = this.mend(old.additionalProperties, others, `${at}/*`);
    // Unless a key failed, the list keeps the user's order.
    const kept = shape.keysFailed ? {} : { required: old.required };
    return { ...keyKeywords(properties, required), ...kept, additionalProperties };
  }

  private added(shape: Shape, at: string): JsonObject {
    const schema = toSchema(shape);
    this.note(at, `was missing, is ${describe(schema)}${shape.isOptional ? ' or missing' : ''}`);
    return schema;
  }

  /** A named schema may serve other responses too, so the one that failed gets a copy to mend. */
  private inlined(schema: unknown): JsonObject {
    const { $ref, ...beside } = keywordsOf(schema);
    if ($ref === undefined) return beside;
    const named = own(this.components, String($ref).replace('#/components/schemas/', ''));
    return isJsonObject(named) && Object.keys(beside).every((key) => NOTE.test(key))
      ? { ...named, ...beside }
      : { $ref, ...beside };
  }
}

/** Such as `string (uuid) or null`, with the names of the keywords that a user has added. */
function describe(schema: unknown): string {
  const { type, format, properties, required, additionalProperties, items, ...added } = keywordsOf(schema);
  const types = [type ?? 'anything'].flat().map((one) => (one === 'string' && format ? `string (${format})` : one));
  const limits = Object.keys(added).filter((key) => !NOTE.test(key));
  return types.join(' or ') + (limits.length > 0 ? ` with ${limits.join(' and ')}` : '');
}
