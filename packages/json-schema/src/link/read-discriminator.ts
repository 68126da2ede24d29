import { show } from '@ratify/core/adapter';
import { isJsonObject } from '../json/is-json-object';
import type { Union } from '../rules/rule';
import { follow } from './follow';
import { child, invalid, type Location, rootOf } from './location';
import type { Registry } from './registry';

/** The `discriminator` of the schema at `location`, with its mapping turned round to give each member's tags. */
export function readDiscriminator(registry: Registry, location: Location, members: Location[]): Union['discriminator'] {
  const discriminator = child(location, 'discriminator');
  if (!isJsonObject(discriminator.value)) return undefined;
  const { propertyName: key, mapping = {} } = discriminator.value;
  if (
    typeof key !== 'string' ||
    !isJsonObject(mapping) ||
    Object.values(mapping).some((to) => typeof to !== 'string')
  ) {
    throw invalid(discriminator, `expected a "propertyName" and a "mapping" of text, got ${show(discriminator.value)}`);
  }

  const components = child(child(rootOf(registry.main), 'components'), 'schemas');
  const targets = Object.entries(mapping as Record<string, string>).map(([tag, to]) => ({
    tag,
    to,
    schema: child(components, to).value ?? (/[#/]|\.(json|ya?ml)$/.test(to) && follow(registry, to, location).value),
  }));
  const mapped = members.map((member) => {
    const reference = child(member, '$ref').value;
    if (typeof reference !== 'string') return [];
    const { value } = follow(registry, reference, member);
    return targets.filter(({ to, schema }) => schema === value || reference.endsWith(`/${to}`)).map(({ tag }) => tag);
  });
  return { key, mapped };
}
