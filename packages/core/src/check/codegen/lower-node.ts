import { mayBeMissing, tupleLengths } from '../../schema/may-be-missing';
import type { ArrayNode, Field, Lengths, Node, ObjectNode, TupleNode } from '../../schema/node';
import { pool } from '../../schema/pool';
import { leafFault } from '../walk/check-leaf';
import { ALWAYS, every, type FieldShape, type FieldsShape, isAlways, NEVER, type Shape, some } from './shape';

export const MOST_LEVELS = 40;
const MOST_NODES = 5000;
/** Code reads every field. With more optional ones than this, the walk is quicker, as it goes by the value's own keys. */
const MOST_OPTIONAL = 200;

const PRIMITIVES = { String: 'string', Number: 'number', Boolean: 'boolean' } as const;
const PLAIN: Shape = { kind: 'is', type: 'plain' };
/** What may be a client's whole response is left for the walk to refuse. */
const NO_RESPONSE: Shape = { kind: 'test', test: (value: object) => !('headers' in value) };

/** Thrown on meeting a node that only the walk can check. The nodes beside it may still get code. */
const UNFIT = Symbol('unfit');

interface Lowering {
  readonly lenient: boolean;
  readonly depth: number;
  readonly room: { nodes: number };
}

/** A shape that passes only what the node does. It refuses more, such as a class instance, and the walk then decides. */
export function lowerNode(node: Node, lenient: boolean): Shape | undefined {
  return ifFit(() => lower(node, { lenient, depth: 0, room: { nodes: MOST_NODES } }));
}

/** The fields of an object. One that only the walk can check has the shape `NEVER`. */
export function lowerEachField(node: ObjectNode, lenient: boolean): FieldsShape | undefined {
  const context = { lenient, depth: 1, room: { nodes: MOST_NODES } };
  const lowerOne = (field: Field): FieldShape =>
    ifFit(() => lowerField(field, context)) ?? { key: field.key as string, shape: NEVER, required: true };
  return ifFit(() => lowerFields(node, lenient, lowerOne));
}

function ifFit<Result>(make: () => Result): Result | undefined {
  try {
    return make();
  } catch (error) {
    if (error === UNFIT) return undefined;
    throw error;
  }
}

function lower(node: Node, context: Lowering): Shape {
  if (--context.room.nodes < 0 || context.depth >= MOST_LEVELS) throw UNFIT;
  const within = { ...context, depth: context.depth + 1 };
  switch (node.kind) {
    case 'string':
    case 'number':
      return node;
    case 'const':
      return { kind: 'listed', values: [node.value] };
    case 'pattern':
      return { kind: 'string', pattern: node.regexp };
    case 'anything':
      return ALWAYS;
    case 'type':
    case 'absent':
    case 'instance':
    case 'range':
    case 'coerce': {
      const type = node.kind === 'type' && PRIMITIVES[node.type as keyof typeof PRIMITIVES];
      return type ? { kind: 'is', type } : { kind: 'test', test: (value) => leafFault(node, value) === undefined };
    }
    case 'nullable':
    case 'optional':
      return some([
        { kind: 'listed', values: [node.kind === 'nullable' ? null : undefined] },
        lower(node.inner, context),
      ]);
    case 'example':
    case 'transform':
    case 'doc':
    case 'message':
      return lower(node.inner, context);
    case 'options': {
      const { extraKeys, indifferentAccess, ignoreKeyCase } = node.options;
      if (indifferentAccess || ignoreKeyCase) throw UNFIT;
      return lower(node.inner, extraKeys ? { ...context, lenient: extraKeys === 'allow' } : context);
    }
    case 'anyOf': {
      const values = node.members.flatMap((member) => (member.kind === 'const' ? [member.value] : []));
      const others = node.members.filter(({ kind }) => kind !== 'const');
      return some([{ kind: 'listed', values }, ...others.map((member) => lower(member, context))]);
    }
    case 'allOf':
      if (pool(node) !== node) return lower(pool(node), context);
      return every(node.members.map((member) => lower(member, context)));
    case 'object': {
      const shape = lowerFields(node, context.lenient, (field) => lowerField(field, within));
      const passesAnyObject = isAlways(shape.others) && !shape.fields.some(({ required }) => required);
      return every(passesAnyObject ? [PLAIN, NO_RESPONSE, shape] : [PLAIN, shape]);
    }
    case 'record': {
      const otherKeys = node.keys && lower(node.keys, within);
      return every([PLAIN, { kind: 'fields', fields: [], others: lower(node.item, within), otherKeys }]);
    }
    case 'array':
    case 'tuple':
      return every([{ kind: 'is', type: 'array' }, lowerItems(node, within)]);
    // These call the user's code, may meet a cycle, or need a `false` that is certain.
    case 'same':
    case 'unordered':
    case 'not':
    case 'lazy':
    case 'predicate':
    case 'rules':
    case 'asymmetric':
    case 'standard':
    case 'external':
      throw UNFIT;
  }
}

function lowerFields(node: ObjectNode, lenient: boolean, lowerOne: (field: Field) => FieldShape): FieldsShape {
  const { fields, isMap, ordered, patterns, extraKeys } = node;
  if (isMap || ordered || patterns.length > 0) throw UNFIT;
  if (fields.some(({ key }) => typeof key !== 'string' || key in Object.prototype)) throw UNFIT;
  if (fields.filter((field) => mayBeMissing(field.node)).length > MOST_OPTIONAL) throw UNFIT;
  const allowsOthers = extraKeys ? extraKeys === 'allow' : lenient;
  return { kind: 'fields', fields: fields.map(lowerOne), others: allowsOthers ? ALWAYS : NEVER };
}

function lowerField({ key, node }: Field, context: Lowering): FieldShape {
  return { key: key as string, shape: lower(node, context), required: !mayBeMissing(node) };
}

function lowerItems(node: ArrayNode | TupleNode, context: Lowering): Shape {
  if (node.kind === 'array' && node.limits?.unique) throw UNFIT;
  const [first, rest] = node.kind === 'array' ? [[], node.item] : [node.items, node.rest];
  const limits: Lengths = (node.kind === 'array' ? node.limits : tupleLengths(node)) ?? {};
  const { length, minLength = 0, maxLength = Number.POSITIVE_INFINITY } = limits;
  return {
    kind: 'items',
    first: first.map((item) => lower(item, context)),
    rest: rest ? lower(rest, context) : NEVER,
    minLength: Math.max(length ?? 0, minLength),
    maxLength: Math.min(length ?? maxLength, maxLength),
  };
}
