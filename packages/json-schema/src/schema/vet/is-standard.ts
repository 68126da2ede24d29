import { isJsonObject } from '../../json/is-json-object';
import type { Dialect } from '../link/dialect';
import { draftGrammar } from '../link/grammar';

/** Whether a schema is free of the tuples and bounds of older drafts, which another validator would refuse or ignore. */
export function isStandard(schema: unknown, dialect: Dialect): boolean {
  if (dialect !== 'draft-2020-12' || !isJsonObject(schema)) return true;
  const { items, exclusiveMinimum, exclusiveMaximum } = schema;
  if (Array.isArray(items) || typeof exclusiveMinimum === 'boolean' || typeof exclusiveMaximum === 'boolean')
    return false;
  return Object.entries(schema).every(([name, value]) => {
    const holds = draftGrammar(dialect).keywords.get(name)?.holds ?? 'data';
    if (holds === 'data') return true;
    const held = holds === 'map' ? Object.values(value ?? {}) : [value].flat();
    return held.every((inner) => isStandard(inner, dialect));
  });
}
