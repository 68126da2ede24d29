import { copy } from '../values/copy';
import { builtInName, isObject, isPlain, timeOf } from '../values/kind';
import { limitDepth } from '../values/limit';
import { enumerableKeys } from '../values/property';
import { addedKeys } from '../values/state';
import { ownText } from '../values/text-form';
import { asLiteral, isAnySchema, nodeOf } from './brand';
import { ANYTHING, allOfNode, constNode, lazyNode, objectNode, optionalNode, TYPES } from './build';
import { holeNode } from './holes';
import type { Class, ExampleNode, Field, Node } from './node';
import { SchemaError } from './schema-error';

interface Spelling extends Pick<ExampleNode, 'helper' | 'options'> {
  /** The objects and functions met so far, so that a cycle ends and what is shared is spelt once. */
  readonly met: Map<object, Spelt>;
}

/** An object or a function in an example. */
interface Spelt {
  /** A copy of it, for printing. */
  readonly data: unknown;
  /** `undefined` until all that it holds has been spelt. */
  node: Node | undefined;
}

const BY_TYPEOF = Object.fromEntries(Object.values(TYPES).map((node) => [node.type.toLowerCase(), node]));
const MUST_BE_MISSING = /* @__PURE__ */ optionalNode(/* @__PURE__ */ constNode(undefined));

/** The example of `contains` is the list of its arguments. */
export function exampleNode(
  helper: ExampleNode['helper'],
  value: unknown,
  options: ExampleNode['options'],
): ExampleNode {
  const spelling = { helper, options, met: new Map() };
  const spelt = isPrimitive(value) ? undefined : spell(value as object, spelling, 0);
  const node = spelt ? nodeFor(spelt) : leaf(value, spelling);
  const inner = helper === 'contains' && node.kind === 'tuple' ? containsNode(node.items) : node;
  return { kind: 'example', helper, example: spelt ? spelt.data : value, options, inner };
}

export function containsNode(items: readonly Node[]): Node {
  return { kind: 'unordered', items, rest: ANYTHING, plan: undefined };
}

/** It has one stack frame for each level, so that 1,000 levels fit. */
function spell(value: object, spelling: Spelling, depth: number): Spelt {
  const { helper, met } = spelling;
  const known = met.get(value);
  if (known) return known;
  const spelt = spellWhole(value, spelling, depth) ?? { data: shallowCopy(value), node: undefined };
  met.set(value, spelt);
  if (spelt.node) return spelt;

  const data = spelt.data as Record<string, unknown>;
  const list = Array.isArray(data) ? data : undefined;
  const map = data instanceof Map ? data : undefined;
  const keys = list ? undefined : map ? [...map.keys()] : enumerableKeys(data);
  const isOpen = !map && (helper === 'subset' || helper === 'contains');
  const items: Node[] = [];
  const fields: Field[] = [];
  for (let index = 0; index < (list ?? (keys as unknown[])).length; index++) {
    limitDepth(depth + 1);
    const key = keys ? keys[index] : index;
    const item = map ? map.get(key) : data[key];
    const part = isPrimitive(item) ? undefined : spell(item, spelling, depth + 1);
    if (part && map) map.set(key, part.data);
    else if (part && data !== value) data[key] = part.data;
    const node = part ? nodeFor(part) : leaf(item, spelling);
    if (list) items.push(node);
    else if (item !== undefined || isOpen) fields.push({ key, node: item === undefined ? MUST_BE_MISSING : node });
  }
  if (list) spelt.node = { kind: 'tuple', items, rest: undefined };
  else {
    const extraKeys = isOpen ? 'allow' : helper === 'like' ? undefined : 'reject';
    const node = objectNode(fields, { isMap: map !== undefined, ordered: spelling.options.strictKeyOrder, extraKeys });
    // Each row of the data has a node of its own, which no number of checks makes worth its own code.
    if (depth > 0) node.uses = Number.NEGATIVE_INFINITY;
    spelt.node = data === value ? allOfNode([likeLeaf(value), node]) : node;
  }
  return spelt;
}

/** For a hole, and for a value that is compared whole. */
function spellWhole(value: object, spelling: Spelling, depth: number): Spelt | undefined {
  if (spelling.helper === 'like' && isAnySchema(value)) {
    throw new SchemaError('like(): the example holds a schema, but it must be data. To mix the two, use equal(…).');
  }
  const hole = spelling.helper === 'like' ? undefined : holeNode(value);
  if (hole) return { data: nodeOf(value) ? value : asLiteral(hole), node: hole };
  if (isContainer(value, spelling.helper)) return undefined;
  const data = copy(value, false, depth);
  return { data, node: leaf(data, spelling) };
}

/** An instance, whose fields only `like` reads, is not copied. */
function shallowCopy(container: object): object {
  if (Array.isArray(container)) return [...container];
  if (isPlain(container)) return { ...container };
  return builtInName(container) === 'Map' ? new Map(container as Map<unknown, unknown>) : container;
}

/** A container that is met again before it is finished is in a cycle. */
function nodeFor(spelt: Spelt): Node {
  return spelt.node ?? lazyNode(() => asLiteral(spelt.node as Node));
}

function isPrimitive(value: unknown): boolean {
  return !isObject(value) && typeof value !== 'function';
}

function leaf(value: unknown, { helper, options }: Spelling): Node {
  return helper === 'like' ? likeLeaf(value) : equalLeaf(value, options);
}

function isContainer(value: object, helper: ExampleNode['helper']): boolean {
  if (Array.isArray(value) || isPlain(value)) return true;
  if (!isObject(value) || (helper !== 'like' && addedKeys(value).length > 0)) return false;
  const name = builtInName(value);
  // A Map whose keys are objects has to be compared whole, as its keys are equal without being identical.
  if (name === 'Map') return ![...(value as Map<unknown, unknown>).keys()].some(isObject);
  // The fields of an instance with its own text, such as a decimal or an id, are internals with no fixed shape.
  return helper === 'like' && name === undefined && ownText(value) === undefined;
}

function equalLeaf(value: unknown, { floatTolerance }: ExampleNode['options']): Node {
  const inexact = floatTolerance !== undefined && (isObject(value) || Number.isFinite(value));
  if (inexact) return { kind: 'same', value, floatTolerance };
  return isPrimitive(value) ? constNode(value) : { kind: 'same', value };
}

function likeLeaf(value: unknown): Node {
  if (value === null || value === undefined || (typeof value === 'number' && !Number.isFinite(value)))
    return constNode(value);
  if (!isObject(value)) return BY_TYPEOF[typeof value];
  if (builtInName(value) === 'Date' && Number.isNaN(timeOf(value))) return { kind: 'same', value };
  return value.constructor === Object ? TYPES.Object : { kind: 'instance', of: value.constructor as Class };
}
