// What a plain scalar means, the same for both parsers: YAML 1.2's core schema, with keys as they are written.

import type * as Yaml from 'js-yaml';
import { loadParser } from './parsers';

/** A scalar such as `01`, `1.10` or `True`, whose value prints otherwise. A parser does not say whether it is a key. */
export class Respelt {
  /** js-yaml 4 takes the text of a key that is no plain object. */
  readonly [Symbol.toStringTag] = 'Respelt';

  constructor(
    readonly written: string,
    readonly value: unknown,
  ) {}

  toString(): string {
    return this.written;
  }
}

function scalarTags(): Yaml.ScalarTagDefinition[] {
  const { NOT_RESOLVED, nullCoreTag, boolCoreTag, intCoreTag, floatCoreTag } = loadParser('js-yaml');
  return [nullCoreTag, boolCoreTag, intCoreTag, floatCoreTag].map((tag) => ({
    ...tag,
    resolve(written, ...rest) {
      const value = tag.resolve(written, ...rest);
      const isPlain = value === NOT_RESOLVED || (String(value) === written && written.length < 16);
      return isPlain ? value : new Respelt(written, value);
    },
  }));
}

export function newerSchema(): Yaml.Schema {
  const { FAILSAFE_SCHEMA, mapTag, mergeTag } = loadParser('js-yaml');
  const keyOf = (key: unknown): unknown => (key instanceof Respelt ? key.written : key);
  return FAILSAFE_SCHEMA.withTags(scalarTags(), mergeTag, {
    ...mapTag,
    addPair: (map, key, value) => mapTag.addPair(map, keyOf(key), value),
    has: (map, key) => mapTag.has(map, keyOf(key)),
  });
}

export function olderSchema(): unknown {
  const { FAILSAFE_SCHEMA, Type, types } = loadParser('js-yaml-4');
  const { NOT_RESOLVED } = loadParser('js-yaml');
  const scalars = scalarTags().map(({ tagName, resolve }) => {
    const construct = (written: string | null): unknown => resolve(written ?? '', false, tagName);
    return new Type(tagName, {
      kind: 'scalar',
      construct,
      resolve: (written: string | null) => construct(written) !== NOT_RESOLVED,
    });
  });
  return FAILSAFE_SCHEMA.extend({ implicit: [...scalars, types.merge] });
}
