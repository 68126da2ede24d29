import { markHelpers } from '../../schema/brand';
import { exampleNode } from '../../schema/example';
import { SchemaError } from '../../schema/schema-error';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import { refuseEmptyObject } from './arguments/read-expected-data';

/**
 * An array with an item of its own that has each argument as a `subset`, in any order and among any others.
 *
 * @example
 * expect([{ id: 7, name: 'Ada' }, { id: 8, name: 'Grace' }]).toConformToSchema(contains({ id: 8 }));
 */
export function contains(...items: readonly Literal[]): Schema<unknown[]> {
  if (items.length === 0) throw new SchemaError('contains() needs at least one item. For any array, write Array.');
  const lacking = items.indexOf(undefined as never);
  if (lacking >= 0)
    throw new SchemaError(`contains(): argument ${lacking + 1} is undefined. Check for a mistyped name.`);
  for (const item of items) refuseEmptyObject('contains()', item);
  return makeSchema(exampleNode('contains', items, {}));
}

markHelpers(contains);
