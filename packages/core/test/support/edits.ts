import fc from 'fast-check';
import { keys } from './cases';
import { type Case, scalars } from './leaves';

export const isContainer = (value) =>
  Array.isArray(value) ||
  (value !== null && typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype);

/** The path to every value within arrays and plain objects, the root's first. */
export function pathsIn(value): PropertyKey[][] {
  if (!isContainer(value)) return [[]];
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return [[], ...entries.flatMap(([key, child]) => pathsIn(child).map((path) => [key, ...path]))];
}

export const valueAt = (root, path) => path.reduce((value, key) => value[key], root);

/** A copy of `root` in which `edit` has replaced the value at `path`. */
export function editAt(root, path, edit) {
  if (path.length === 0) return edit(root);
  const [key, ...rest] = path;
  const child = editAt(root[key], rest, edit);
  return Array.isArray(root) ? root.with(key, child) : { ...root, [key]: child };
}

export const without = (object, key) => Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));

const EDITS = [
  (value) => value,
  (_, scalar) => scalar,
  (value) => [value],
  (value, scalar, key) =>
    Array.isArray(value) ? [...value, scalar] : isContainer(value) ? { ...value, [key]: scalar } : {},
  (value) => {
    if (Array.isArray(value)) return value.slice(0, -1);
    if (isContainer(value)) return without(value, Object.keys(value)[0]);
    return typeof value === 'number' ? value - 0.5 : '';
  },
  (value) => {
    if (Array.isArray(value)) return [...value, ...value.slice(-1)];
    return typeof value === 'number' ? value + 1 : typeof value === 'string' ? `${value}😀` : null;
  },
];

/** A schema with values on and near the line between conforming and not. */
export const nearMisses = (cases: fc.Arbitrary<Case>) =>
  cases.chain(({ schema, values }) => {
    const edited = fc
      .tuple(values, fc.nat(), fc.constantFrom(...EDITS), scalars, keys)
      .map(([value, choice, edit, scalar, key]) => {
        const paths = pathsIn(value);
        return editAt(value, paths[choice % paths.length], (old) => edit(old, scalar, key));
      });
    return fc
      .array(fc.oneof(values, edited, edited), { minLength: 8, maxLength: 8 })
      .map((values) => ({ schema, values }));
  });
