import type { Wording } from '../../schema/mismatch';
import { checkWording } from '../../schema/options';
import { makeSchema } from '../make-schema';
import type { Predicate } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Infer } from '../types/type-of';
import { badArgument, refuseSurplus, requirePlainFunction } from './arguments/check-arguments';

/**
 * A named predicate. Its mismatches carry the name as `rule`, and `message` words them. A type guard gives its type.
 *
 * @example
 * const even = rule('even', (value) => value % 2 === 0, 'must be even');
 * expect(ratify(3, even).mismatches).toMatchObject([{ rule: 'even', message: 'must be even' }]);
 */
export function rule<Test extends Predicate>(name: string, predicate: Test, message?: Wording): Schema<Infer<Test>>;
export function rule(name: string, test: Predicate, message?: Wording, ...surplus: unknown[]): Schema {
  refuseSurplus('rule(name, predicate, message)', surplus);
  if (typeof name !== 'string' || name.trim() === '') {
    throw badArgument('rule()', 'the name', 'a string that is not blank', name);
  }
  requirePlainFunction('rule()', 'the predicate', test, 'To run a schema, write (value) => conforms(value, schema).');
  if (message !== undefined) checkWording('rule(): the message', message);
  return makeSchema({ kind: 'predicate', test, name, ...(message && { message }) });
}
