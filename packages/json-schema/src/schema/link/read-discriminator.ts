import { show } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { follow } from './follow';
import { ancestry, isSameSchema, namedSchemas, tryFollow } from './lineage';
import { child, invalid, type Location } from './location';
import type { Registry } from './registry';

/** One entry of a `mapping`. It has no `target` if it leads nowhere. */
export interface Mapped {
  readonly tag: string;
  readonly to: string;
  readonly target: Location | undefined;
}

export interface Discriminator {
  readonly key: string;
  readonly mapping: readonly Mapped[];
  /** The `defaultMapping`. */
  readonly fallback: Location | undefined;
  /** The schema that it stands in. */
  readonly holder: Location;
  /** The union has it from a base of its members. */
  readonly isInherited?: boolean;
}

const IS_REFERENCE = /[#/]|\.(json|ya?ml)$/;

/** The key that the `discriminator` of a schema names. In Swagger 2.0 the keyword holds just that. */
export function discriminatorKey({ value }: Location): string | undefined {
  const written = (value as JsonObject | null | undefined)?.discriminator;
  const key = isJsonObject(written) ? written.propertyName : written;
  return typeof key === 'string' ? key : undefined;
}

export function readDiscriminator(registry: Registry, holder: Location): Discriminator {
  const location = child(holder, 'discriminator');
  const key = discriminatorKey(holder);
  const mapping = child(location, 'mapping').value ?? {};
  const byDefault = child(location, 'defaultMapping');
  if (key === undefined || !isJsonObject(mapping) || Object.values(mapping).some((to) => typeof to !== 'string')) {
    throw invalid(location, `expected a "propertyName" and a "mapping" of text, got ${show(location.value)}`);
  }

  const targetOf = (to: string, lead: typeof tryFollow): Location | undefined =>
    namedSchemas(registry).get(to) ?? (IS_REFERENCE.test(to) ? lead(registry, to, holder) : undefined);
  const entries = Object.entries(mapping as Record<string, string>);
  const mapped = entries.map(([tag, to]) => ({ tag, to, target: targetOf(to, tryFollow) }));
  const fallback = typeof byDefault.value === 'string' ? targetOf(byDefault.value, follow) : undefined;
  if (fallback || byDefault.value === undefined) return { key, mapping: mapped, fallback, holder };
  throw invalid(byDefault, `expected a schema's name or a reference, got ${show(byDefault.value)}`);
}

/** Throws the error for the first reference in a mapping that leads nowhere, if there is one. */
export function refuseLostMapping(registry: Registry, { mapping, holder }: Discriminator): void {
  for (const { to, target } of mapping) if (!target && IS_REFERENCE.test(to)) follow(registry, to, holder);
}

/** The discriminator of the nearest schema that two or more of a union's members extend, or are. */
export function inheritedDiscriminator(registry: Registry, members: readonly Location[]): Discriminator | undefined {
  if (members.filter(mayHaveBase).length < 2) return undefined;
  const holders = members.map((member) => ancestry(registry, member).filter(discriminatorKey));
  if (holders.every(({ length }) => length === 0)) return undefined;
  const heirs = (holder: Location): number =>
    holders.filter((others) => others.some((other) => isSameSchema(holder, other))).length;
  const all = [...new Map(holders.flat().map((holder) => [holder.value, holder])).values()];
  const counts = all.map(heirs);
  const most = Math.max(0, ...counts);
  if (most < 2) return undefined;

  const shared = readDiscriminator(registry, all[counts.indexOf(most)]);
  // Each level of a hierarchy may map the subtypes below it.
  const levels = all.filter((holder) => discriminatorKey(holder) === shared.key);
  const entries = levels.flatMap((holder) => readDiscriminator(registry, holder).mapping);
  const mapping = [...new Map(entries.map((entry) => [entry.tag, entry])).values()];
  return { ...shared, mapping, isInherited: true };
}

function mayHaveBase({ value }: Location): boolean {
  return isJsonObject(value) && (value.$ref ?? value.allOf ?? value.discriminator) !== undefined;
}
