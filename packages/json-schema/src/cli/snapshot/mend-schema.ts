import { isLeakName } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { emptyShape, hasFailed, keywordsOf, merge, own, type Shape } from '../../snapshot/shape';
import { MAP_KEYS, namedSchema } from '../../snapshot/snapshot-file';
import { inKeywordOrder, keyKeywords, partsOf, toSchema } from './to-schema';

/** What a user may say of a part that no value can fail. */
const NOTE =
  /^(?:title|description|\$comment|deprecated|readOnly|writeOnly|default|examples?|externalDocs|x-(?!ratify).*)$/;

/** With one of these, a fault in a value cannot be traced to one schema under `properties` or `items`. */
const COMPOSES = /^(?:\$ref|\$dynamicRef|allOf|anyOf|oneOf|not|if|patternProperties|prefixItems|dependent|unevaluated)/;

const composes = (schema: JsonObject): boolean => Object.keys(schema).some((key) => COMPOSES.test(key));

/** Whether a schema is of a list that was always empty, and so says nothing of its items. */
export function lacksItems(schema: JsonObject): boolean {
  return [schema.type].flat().includes('array') && !('items' in schema) && !composes(schema);
}

/** Rewrites the parts of a schema that failed, from all that was seen there, and notes each change. */
export class SchemaMender {
  /** `root` is the parsed file. `note` gets a place such as `/body/users/*`, and the change in words. */
  constructor(
    private readonly root: JsonObject,
    private readonly note: (at: string, change: string) => void,
  ) {}

  mend(given: unknown, shape: Shape | null | undefined, at: string): unknown {
    if (given === false && shape?.types.length) return this.added(shape, at);
    if (!shape || !hasFailed(shape)) return given;
    const old = this.inlined(given);
    const keepsKeys = shape.keys && ('properties' in old || 'additionalProperties' in old || 'required' in old);
    const keepsItems = shape.types.includes('array') && 'items' in old;
    const notes = Object.fromEntries(Object.entries(old).filter(([key]) => NOTE.test(key)));
    const schema = shape.valueFailed || composes(old) ? { ...notes, ...toSchema(shape) } : old;
    if (schema !== old) this.note(at, `was ${describe(old)}, is ${describe(schema)}`);
    if (composes(old)) return inKeywordOrder(schema);
    return inKeywordOrder({
      ...schema,
      ...(keepsKeys && this.mendKeys(old, shape, at)),
      ...(keepsItems && { items: this.mend(old.items, shape.items, `${at}/*`) }),
    });
  }

  /** Gives items to each list that was recorded empty and now has some. */
  withFirstItems(given: unknown, seen: Shape | null): unknown {
    const listsIn = (all: unknown) =>
      partsOf(all, seen).filter(({ schema, shape }) => shape?.items && lacksItems(schema));
    if (listsIn(given).length === 0) return given;
    const copy = JSON.parse(JSON.stringify(given));
    for (const { schema, shape, at } of listsIn(copy))
      Object.assign(schema, { items: this.added(shape?.items as Shape, `${at}/*`) });
    return copy;
  }

  private added(shape: Shape, at: string): JsonObject {
    const schema = toSchema(shape);
    this.note(at, `was missing, is ${describe(schema)}${shape.isOptional ? ' or missing' : ''}`);
    return schema;
  }

  private mendKeys(old: JsonObject, shape: Shape, at: string): JsonObject {
    const properties = new Map(Object.entries(keywordsOf(old.properties)));
    const required = new Set(old.required as string[] | undefined);
    const isClosed = old.additionalProperties === false;
    const namesEachWord = isClosed || MAP_KEYS in old;
    const others = emptyShape();
    if (shape.others) merge(others, shape.others);

    if (shape.hasManyKeys && (namesEachWord || ![...properties.keys()].every(isLeakName))) {
      this.note(at, 'was an object with named keys, is a map');
      const { required, properties, additionalProperties } = toSchema(shape);
      return { required, properties, additionalProperties, [MAP_KEYS]: undefined };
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
      else if (!namesEachWord && !(isJsonObject(old.additionalProperties) && isLeakName(key))) merge(others, seen);
      else {
        properties.set(key, this.added(seen, `${at}/${key}`));
        if (!seen.isOptional) required.add(key);
      }
    }
    return {
      ...keyKeywords(properties, required),
      // Unless a key failed, the list keeps the user's order.
      ...(!shape.keysFailed && { required: old.required }),
      [MAP_KEYS]: isClosed && shape.others ? 'generated' : old[MAP_KEYS],
      additionalProperties: this.mend(old.additionalProperties, others, `${at}/*`),
    };
  }

  /** A named schema may serve other responses too, so the one that failed gets a copy to mend. */
  private inlined(schema: unknown): JsonObject {
    const { $ref, ...beside } = keywordsOf(schema);
    const named = namedSchema(this.root, $ref);
    const isPlain = isJsonObject(named) && Object.keys(beside).every((key) => NOTE.test(key));
    return isPlain ? { ...named, ...beside } : keywordsOf(schema);
  }
}

/** Such as `string (uuid) or null`, with the names of the keywords that a user has added. */
function describe(schema: unknown): string {
  const { type, format, properties, required, additionalProperties, items, ...added } = keywordsOf(schema);
  const types = [type ?? 'anything'].flat().map((one) => (one === 'string' && format ? `string (${format})` : one));
  const limits = Object.keys(added).filter((key) => !NOTE.test(key) && key !== MAP_KEYS);
  return types.join(' or ') + (limits.length > 0 ? ` with ${limits.join(' and ')}` : '');
}
