import { TYPES } from '../../schema/build';
import type { Node } from '../../schema/node';
import { checkRules } from '../blocks/check-rules';
import { checkExternal } from '../foreign/check-external';
import { checkStandard } from '../foreign/check-standard';
import { checkObject } from '../object/check-object';
import { checkRecord } from '../object/check-record';
import { checkAllOf } from '../union/check-all-of';
import { checkAnyOf } from '../union/check-any-of';
import { checkUnordered } from '../union/check-unordered';
import { checkArray } from './check-array';
import { checkAsymmetric, checkPredicate } from './check-function';
import { checkLeaf, type Leaf } from './check-leaf';
import { checkLazy, checkNot, checkScoped, checkWrapped } from './check-wrapper';
import type { Walk } from './walk';

/** Gives the verdict, and tells the walk of every fault. */
export type Checker = (node: Node, value: unknown, walk: Walk) => boolean;

/**
 * The function that checks a node. Callers call it themselves, as `checker(node)(node, value, walk)`: one more stack
 * frame for each node would overflow the stack before the limit of 1,000 levels.
 */
export const checker = pick as (node: Node) => Checker;

function pick(node: Node): (node: never, value: unknown, walk: Walk) => boolean {
  switch (node.kind) {
    case 'object':
      return checkObject;
    case 'array':
    case 'tuple':
      return checkArray;
    case 'anyOf':
      return checkAnyOf;
    case 'nullable':
    case 'optional':
    case 'example':
    case 'transform':
    case 'doc':
      return checkWrapped;
    case 'lazy':
      return checkLazy;
    case 'unordered':
      return checkUnordered;
    case 'record':
      return checkRecord;
    case 'allOf':
      return checkAllOf;
    case 'not':
      return checkNot;
    case 'message':
    case 'options':
      return checkScoped;
    case 'predicate':
      return checkPredicate;
    case 'asymmetric':
      return checkAsymmetric;
    case 'rules':
      return checkRules;
    case 'standard':
      return checkStandard;
    case 'external':
      return checkExternal;
    default:
      node satisfies Leaf;
      return checkLeaf;
  }
}

const { String: STRING, Number: NUMBER, Boolean: BOOLEAN } = TYPES;

/** Passes most of the values in a payload without a call. `false` means only that the checker must be asked. */
export function plainlyPasses(node: Node, value: unknown): boolean {
  if (node === STRING) return typeof value === 'string';
  if (node === NUMBER) return Number.isFinite(value);
  if (node === BOOLEAN) return typeof value === 'boolean';
  return node.kind === 'const' && node.value === value;
}

/** The verdict alone, whether or not the walk is collecting faults. */
export function probe(node: Node, value: unknown, walk: Walk): boolean {
  const { faults } = walk;
  walk.faults = undefined;
  try {
    return checker(node)(node, value, walk);
  } finally {
    walk.faults = faults;
  }
}

/** Checks a value, and makes a fault of anything that reading it throws. */
export function checkSafely(node: Node, value: unknown, walk: Walk): boolean {
  const { depth } = walk;
  try {
    return checker(node)(node, value, walk);
  } catch (error) {
    return walk.threw(error, depth, value);
  }
}
