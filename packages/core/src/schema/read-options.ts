import { show } from '../values/show';
import { checkOptionNames } from './option-names';
import { SchemaError } from './schema-error';

/** What an option must be, in words and as a test. */
export type Demand = readonly [wanted: string, test: (value: unknown) => boolean];

export const FLAG: Demand = ['true or false', (value) => typeof value === 'boolean'];

export const COUNT: Demand = [
  'a whole number, 0 or more',
  (value) => Number.isInteger(value) && (value as number) >= 0,
];

/** A count, or `Infinity` for no limit. */
export const MOST: Demand = [COUNT[0], (value) => COUNT[1](value) || value === Infinity];

/** For an option that its helper checks itself. */
export const UNCHECKED: Demand = ['anything', () => true];

/** A checked copy of some options, in the order of `demands` and without `undefined` entries. */
export function readOptions<Given extends object>(
  owner: string,
  options: Given | undefined,
  demands: Record<keyof Given, Demand>,
): { -readonly [Name in keyof Given]?: Exclude<Given[Name], undefined> } {
  if (options === undefined) return {};
  const names = Object.keys(demands);
  checkOptionNames(owner, options, names);
  const read: Record<string, unknown> = {};
  for (const name of Object.keys(options).sort((a, b) => names.indexOf(a) - names.indexOf(b))) {
    const value = options[name as keyof Given];
    if (value === undefined) continue;
    const [wanted, test] = demands[name as keyof Given];
    if (!test(value)) throw new SchemaError(`${owner}: ${name} must be ${wanted}, got ${show(value)}.`);
    read[name] = value;
  }
  return read as object;
}
