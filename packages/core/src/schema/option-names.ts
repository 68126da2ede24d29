import { isPlain } from '../values/kind';
import { show } from '../values/show';
import { unlikeness } from '../values/spelling';
import { SchemaError } from './schema-error';

/** Throws unless `options` is left out, or is a plain object with none but the given names. */
export function checkOptionNames(owner: string, options: unknown, names: readonly string[]): void {
  if (options === undefined) return;
  if (!isPlain(options)) throw new SchemaError(`${owner}: the options must be an object, got ${show(options)}.`);
  for (const name of Object.keys(options)) {
    if (names.includes(name)) continue;
    const meant = names.find((known) => unlikeness(known, name) < Infinity);
    const advice = meant ? `Did you mean "${meant}"?` : `The options are ${names.join(', ')}.`;
    throw new SchemaError(`${owner}: unknown option ${show(name)}. ${advice}`);
  }
}
