// Which schemas of a document extend which, as a discriminator needs to know.

import { addTo, deepEqual, unlessThrown } from '@ratify/core/engine';
import { isJsonObject } from '../../json/is-json-object';
import { memoize } from '../rules/memoize';
import { follow } from './follow';
import { child, children, type Location, rootOf, subschemas } from './location';
import type { Registry } from './registry';

/** A schema, and then each that a `$ref` leads on to. */
export function referenceChain(registry: Registry, location: Location): Location[] {
  return reach(registry, location, false);
}

/** A schema and all that it extends by `$ref` or `allOf`, the nearest first. */
export function ancestry(registry: Registry, location: Location): Location[] {
  return reach(registry, location, true);
}

function reach(registry: Registry, start: Location, takesAllOf: boolean): Location[] {
  const reached = new Map<unknown, Location>().set(start.value, start);
  for (const found of reached.values()) {
    const { value } = found;
    if (!isJsonObject(value)) continue;
    const location = registry.enter(found);
    const target = typeof value.$ref === 'string' ? tryFollow(registry, value.$ref, location) : undefined;
    const hasBases = takesAllOf && value.allOf && !(target && location.resource.grammar.refStandsAlone);
    for (const next of [target, ...(hasBases ? subschemas(child(location, 'allOf'), 'schemas') : [])]) {
      if (next && !reached.has(next.value)) reached.set(next.value, next);
    }
  }
  return [...reached.values()];
}

/** A reference that leads nowhere is refused where its schema is read, and here may be one that nobody asked for. */
export function tryFollow(registry: Registry, reference: string, from: Location): Location | undefined {
  return unlessThrown(() => follow(registry, reference, from));
}

/** The schemas that have a name in the main document. */
export const namedSchemas = memoize((registry: Registry): ReadonlyMap<string, Location> => {
  const root = rootOf(registry.main);
  const holders = [child(root, '$defs'), child(root, 'definitions'), child(child(root, 'components'), 'schemas')];
  return new Map(holders.flatMap(children));
});

/** A named schema, with the values of those that it extends, the nearest first. */
export interface Heir {
  readonly name: string;
  readonly location: Location;
  readonly bases: readonly unknown[];
}

const heirsByBase = memoize((registry: Registry) => {
  const heirs = new Map<unknown, Heir[]>();
  for (const [name, location] of namedSchemas(registry)) {
    const aliases = new Set(referenceChain(registry, location).map(({ value }) => value));
    const bases = ancestry(registry, location).map(({ value }) => value);
    const heir = { name, location, bases };
    // Beside a reference, `properties` extend its target. Without them it is only another name for that.
    const isExtended = (base: unknown): boolean =>
      base !== location.value && (!aliases.has(base) || child(location, 'properties').value !== undefined);
    for (const base of bases.filter(isExtended)) addTo(heirs, base, heir);
  }
  return heirs;
});

/** The named schemas that extend one, however indirectly. */
export function heirsOf(registry: Registry, { value }: Location): readonly Heir[] {
  return heirsByBase(registry).get(value) ?? [];
}

/** The named schemas that extend a copy of one, as each does once a dereferenced document is written out. */
export function heirsOfCopies(registry: Registry, { value }: Location): Heir[] {
  const named = new Set([...namedSchemas(registry).values()].map((location) => location.value));
  const isCopy = (base: unknown): boolean =>
    isJsonObject(base) && 'discriminator' in base && !named.has(base) && deepEqual(base, value);
  return [...heirsByBase(registry)].flatMap(([base, heirs]) => (isCopy(base) ? heirs : []));
}

/** Which of a union's members is a schema or refers to it, or -1. */
export function indexOfSchema(registry: Registry, members: readonly Location[], wanted: Location): number {
  const target = referenceChain(registry, wanted).at(-1) as Location;
  return members.findIndex((member) => referenceChain(registry, member).some((link) => isSameSchema(link, target)));
}

/** In a dereferenced document, what was a reference may be a copy. */
export function isSameSchema(one: Location, other: Location): boolean {
  return one.value === other.value || deepEqual(one.value, other.value);
}
