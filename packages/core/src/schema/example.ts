import { copy } from '../values/copy';
import { builtInName, isObject, isPlain, timeOf } from '../values/kind';
import { limitDepth } from '../values/limit';
import { enumerableKeys } from '../values/property';
import { addedKeys } from '../values/state';
import { ownText } from '../values/text-form';
import { asLiteral, isAnySchema } from './brand';
import { allOfNode, constNode, lazyNode, objectNode, TYPES } from './build';
import type { Class, ExampleNode, Field, LazyNode, Node } from './node';
import { SchemaError } from './schema-error';

interface Spelling extends Pick<ExampleNode, 'helper' | 'options'> {
  /** The node for each container met so far. One that is not finished has a lazy node, for a cycle to refer to. */
  readonly nodes: Map<object, Node>;
}

export function exampleNode(
  helper: ExampleNode['helper'],
  value: unknown,
  options: ExampleNode['options'],
): ExampleNode {
  const example = copy(value);
  return { kind: 'example', helper, example, options, inner: spell(example, { helper, options, nodes: new Map() }, 0) };
}

function spell(value: unknown, spelling: Spelling, depth: number): Node {
  limitDepth(depth);
  const { helper, options, nodes } = spelling;
  if (!isContainer(value, helper)) return helper === 'equal' ? equalLeaf(value, options) : likeLeaf(value);
  const known = nodes.get(value);
  if (known) return known;
  const self: LazyNode = lazyNode(() => asLiteral(self.target as Node));
  nodes.set(value, self);
  let node: Node;
  if (Array.isArray(value)) {
    const items: Node[] = [];
    for (const item of value) items.push(spell(item, spelling, depth + 1));
    node = { kind: 'tuple', items, rest: undefined };
  } else {
    const isMap = builtInName(value) === 'Map';
    const fields: Field[] = [];
    for (const [key, item] of entriesOf(value, isMap)) {
      if (item !== undefined) fields.push({ key, node: spell(item, spelling, depth + 1) });
    }
    node = objectNode(fields, {
      isMap,
      ordered: options.strictKeyOrder,
      extraKeys: helper === 'equal' ? 'reject' : undefined,
    });
    if (!isMap && !isPlain(value)) node = allOfNode([likeLeaf(value), node]);
  }
  self.target = node;
  nodes.set(value, node);
  return node;
}

function isContainer(value: unknown, helper: ExampleNode['helper']): value is object {
  if (isAnySchema(value)) {
    throw new SchemaError(
      `${helper}(): the example holds a schema, but it must be data. To mix the two, write a literal or a tuple(…).`,
    );
  }
  if (!isObject(value)) return false;
  const name = builtInName(value);
  if (helper === 'equal' && addedKeys(value).length > 0) return false;
  // A Map whose keys are objects has to be compared whole, as its keys are equal without being identical.
  if (name === 'Map') return ![...(value as Map<unknown, unknown>).keys()].some(isObject);
  return Array.isArray(value) || isPlain(value) || (helper === 'like' && name === undefined && !countsByClass(value));
}

/**
 * Whether any instance of its class will do. The fields of a decimal, a date or an id are internals, with no fixed
 * shape.
 */
function countsByClass(instance: object): boolean {
  return ownText(instance) !== undefined;
}

function entriesOf(value: object, isMap: boolean): Iterable<[unknown, unknown]> {
  return isMap ? (value as Map<unknown, unknown>) : enumerableKeys(value).map((key) => [key, Reflect.get(value, key)]);
}

function equalLeaf(value: unknown, { floatTolerance }: ExampleNode['options']): Node {
  const inexact = floatTolerance !== undefined && (isObject(value) || Number.isFinite(value));
  if (inexact) return { kind: 'same', value, floatTolerance };
  return Object(value) === value ? { kind: 'same', value } : constNode(value);
}

function likeLeaf(value: unknown): Node {
  switch (typeof value) {
    case 'string':
      return TYPES.String;
    case 'number':
      return Number.isFinite(value) ? TYPES.Number : constNode(value);
    case 'boolean':
      return TYPES.Boolean;
    case 'bigint':
      return TYPES.BigInt;
    case 'symbol':
      return TYPES.Symbol;
    case 'function':
      return TYPES.Function;
    default:
      if (!isObject(value)) return constNode(value);
      if (builtInName(value) === 'Date' && Number.isNaN(timeOf(value))) return { kind: 'same', value };
      return value.constructor === Object ? TYPES.Object : { kind: 'instance', of: value.constructor as Class };
  }
}
