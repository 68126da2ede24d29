import { copy } from '../values/copy';
import { builtInName, isObject, isPlain, timeOf } from '../values/kind';
import { limitDepth } from '../values/limit';
import { enumerableKeys } from '../values/property';
import { addedKeys } from '../values/state';
import { ownText } from '../values/text-form';
import { asLiteral, nodeOf } from './brand';
import { ANYTHING, allOfNode, constNode, lazyNode, objectNode, optionalNode, TYPES } from './build';
import { isAnySchema } from './foreign';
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

/** Each row of the data has a node of its own, which is not worth its own code. `-Infinity` would take more memory. */
const NEVER_HOT = -1e9;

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
  const spelt = start(value, spelling, depth);
  met.set(value, spelt);
  if (spelt.node) return spelt;

  const data = spelt.data as Record<string, unknown>;
  const map = data instanceof Map ? data : undefined;
  const keys = Array.isArray(data) ? undefined : map ? [...map.keys()] : enumerableKeys(data);
  const isOpen = !map && (helper === 'subset' || helper === 'contains');
  const { length } = keys ?? (value as unknown[]);
  if (length > 0) limitDepth(depth + 1);
  // A list that grows by `push` reserves far more room than a row needs.
  const parts = new Array<Node | Field>(length);
  let count = 0;
  for (let index = 0; index < length; index++) {
    const key = keys ? keys[index] : index;
    const item = map ? map.get(key) : data[key];
    const part = isPrimitive(item) ? undefined : spell(item, spelling, depth + 1);
    if (part && map) map.set(key, part.data);
    else if (part && data !== value) data[key] = part.data;
    const node = part ? nodeFor(part) : leaf(item, spelling);
    if (!keys) parts[count++] = node;
    else if (item !== undefined || isOpen) parts[count++] = { key, node: item === undefined ? MUST_BE_MISSING : node };
  }
  if (count < length) parts.length = count;
  if (!keys) spelt.node = { kind: 'tuple', items: parts as Node[], rest: undefined };
  else {
    const extraKeys = isOpen ? 'allow' : helper === 'like' ? undefined : 'reject';
    const node = objectNode(parts as Field[], { isMap: !!map, ordered: spelling.options.strictKeyOrder, extraKeys });
    if (depth > 0) node.uses = NEVER_HOT;
    spelt.node = data === value ? allOfNode([likeLeaf(value), node]) : node;
  }
  return spelt;
}

/** A hole, and a value that is compared whole, get their nodes at once. */
function start(value: object, spelling: Spelling, depth: number): Spelt {
  if (spelling.helper === 'like' && isAnySchema(value)) {
    throw new SchemaError('like(): the example holds a schema, but it must be data. To mix the two, use equal(…).');
  }
  const hole = spelling.helper === 'like' ? undefined : holeNode(value);
  if (hole) return { data: nodeOf(value) ? value : asLiteral(hole), node: hole };
  const container = asContainer(value, spelling.helper);
  if (container) return { data: container, node: undefined };
  const data = copy(value, false, depth);
  return { data, node: leaf(data, spelling) };
}

/** A shallow copy, if its parts are spelt one by one. An instance, whose fields only `like` reads, is not copied. */
function asContainer(value: object, helper: ExampleNode['helper']): object | undefined {
  if (Array.isArray(value)) return [...value];
  if (isPlain(value)) return { ...value };
  if (!isObject(value) || (helper !== 'like' && addedKeys(value).length > 0)) return undefined;
  const name = builtInName(value);
  const map = name === 'Map' && new Map(value as Map<unknown, unknown>);
  // A Map whose keys are objects has to be compared whole, as its keys are equal without being identical.
  if (map) return [...map.keys()].some(isObject) ? undefined : map;
  // The fields of an instance with its own text, such as a decimal or an id, are internals with no fixed shape.
  return helper === 'like' && name === undefined && ownText(value) === undefined ? value : undefined;
}

/** A container that is met again before it is finished is in a cycle. */
function nodeFor(spelt: Spelt): Node {
  return spelt.node ?? lazyNode(() => asLiteral(spelt.node as Node));
}

function isPrimitive(value: unknown): boolean {
  return !isObject(value) && typeof value !== 'function';
}

function leaf(value: unknown, { helper, options: { floatTolerance } }: Spelling): Node {
  if (helper === 'like') return likeLeaf(value);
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
