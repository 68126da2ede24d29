import { checkOptionNames } from '../../../schema/option-names';
import { badArgument } from './check-arguments';

/** What an option must be, in words and as a test. */
export type Demand = readonly [wanted: string, test: (value: unknown) => boolean];

export const FLAG: Demand = ['true or false', (value) => typeof value === 'boolean'];

/** For an option that its helper checks itself. */
export const UNCHECKED: Demand = ['anything', () => true];

/** A checked copy of a helper's options, in the order of `demands` and without `undefined` entries. */
export function readOptions<Given extends object>(
  owner: string,
  options: Given | undefined,
  demands: Record<keyof Given, Demand>,
): { -readonly [Name in keyof Given]?: Exclude<Given[Name], undefined> } {
  if (options === undefined) return {};
  const names = Object.keys(demands);
  checkOptionNames(owner, options, names);
  const read: Record<string, unknown> = {};
  for (const name of names) {
    const value = options[name as keyof Given];
    if (value === undefined) continue;
    const [wanted, test] = demands[name as keyof Given];
    if (!test(value)) throw badArgument(owner, name, wanted, value);
    read[name] = value;
  }
  return read as object;
}
