import { isRecord } from '../../values/kind';
import { isOrmRow } from '../../values/orm-row';
import type { CodeBuilder } from './code-builder';
import { MOST_LEVELS } from './lower-node';
import type { Enclosing } from './shape';

/** Shared parts and nested unions can take exponential time, so the containers met below this level are counted. */
const UNCOUNTED_LEVELS = 5;
const MOST_COUNTED = 1_000_000;

const GIVE_UP = Symbol('give up');
const budget = { left: 0 };

/** A container that generated code is inside, and the variable that holds it. */
export interface Container {
  readonly name: string;
  readonly isArray: boolean;
}

// In JSON, a container that encloses itself has no type. The nearest containers are in variables, which are quick to
// compare with. Those further out are in the list `up`, which is extended only to call code that was generated apart.

/** An expression for whether the container `v` is none of those around it. */
export function outsideCode(v: string, isArray: boolean, around: readonly Container[], builder: CodeBuilder): string {
  const near = around.filter((each) => each.isArray === isArray).map(({ name }) => `${v}!==${name}&&`);
  return `${near.join('')}(up===undefined||up.value!==${v}&&(up.parent===undefined||${builder.ref(isOutside)}(${v},up)))`;
}

/** An expression for the list of all the containers around. */
export function enclosingCode(around: readonly Container[]): string {
  return around.reduce((parent, { name }) => `{value:${name},parent:${parent}}`, 'up');
}

/** A statement that starts the count afresh, for a new value. */
export function refillCode(builder: CodeBuilder): string {
  return `${builder.ref(budget)}.left=${MOST_COUNTED};`;
}

/**
 * Two kinds of record are left to the walk. An ORM's row passes only if no schema reads its keys, and one that inherits
 * an enumerable key would show it to `for … in` as if it were its own.
 */
export function isReadableRecord(value: object): boolean {
  if (isOrmRow(value)) throw GIVE_UP;
  if (!isRecord(value)) return false;
  for (const _ in Object.getPrototypeOf(value)) throw GIVE_UP;
  return true;
}

function isOutside(value: unknown, parent: Enclosing | undefined): boolean {
  let level = 0;
  for (let outer = parent; outer !== undefined; outer = outer.parent) {
    if (outer.value === value) return false;
    level++;
  }
  if (level > UNCOUNTED_LEVELS && (level > MOST_LEVELS || --budget.left < 0)) throw GIVE_UP;
  return true;
}
