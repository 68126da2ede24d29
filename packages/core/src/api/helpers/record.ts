import { compile } from '../../schema/compile';
import { readOptions, UNCHECKED } from '../../schema/read-options';
import { SchemaError } from '../../schema/schema-error';
import { isPlain } from '../../values/kind';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Infer, Sanitized, Tidy } from '../types/type-of';
import { compileArgument, refuseSurplus } from './arguments/check-arguments';

type RecordType<Key, Value> = string extends Key
  ? Record<string, Tidy<Value>>
  : { [Name in Key & PropertyKey]?: Tidy<Value> };

/**
 * An object with any keys, whose every value conforms. `keys` is a schema for the keys.
 *
 * @example
 * expect({ en: 'Hello', fr: 'Bonjour' }).toConformToSchema(record(String, { keys: /^[a-z]{2}$/ }));
 */
export function record<const S extends Literal, const Keys extends Literal>(
  value: S,
  options?: { readonly keys?: Keys | undefined },
): Schema<RecordType<Infer<Keys>, Infer<S>>, RecordType<Infer<Keys>, Sanitized<S>>>;
export function record(value: unknown, options?: { readonly keys?: unknown }, ...surplus: unknown[]): Schema {
  refuseSurplus('record(value, options)', surplus);
  const item = compileArgument('record()', 'the schema of the values', value);
  if (options !== undefined && (!isPlain(options) || '~standard' in options)) {
    throw new SchemaError(
      'record(): the schema of the values comes first, then options. Write record(value, { keys }).',
    );
  }
  const { keys } = readOptions('record()', options, { keys: UNCHECKED });
  return makeSchema({ kind: 'record', item, keys: keys === undefined ? undefined : compile(keys) });
}
