import { mayBeMissing, tupleLengths } from '../../schema/may-be-missing';
import type { ArrayNode, Field, LazyNode, Lengths, Node, ObjectNode, TupleNode } from '../../schema/node';
import { pool, poolingOf } from '../../schema/pool';
import { resolve } from '../../schema/resolve';
import { areDistinctPrimitives } from '../../values/duplicates';
import { groupKeys } from '../../values/keyed';
import { isObject } from '../../values/kind';
import { matches } from '../../values/text';
import { unlessThrown } from '../../values/unless-thrown';
import { leafFault } from '../walk/check-leaf';
import { type Settings, withOptions } from '../walk/settings';
import { ALWAYS, branch, every, type FieldShape, NEVER, type Shape, some } from './shape';

export const MOST_LEVELS = 40;
const MOST_NODES = 5000;
/** A function that builds its schema anew at each level gives lazy nodes without end. */
const MOST_LAZY = 20;
/** Code reads every field. With more optional ones than this, the walk is quicker, as it goes by the value's own keys. */
const MOST_OPTIONAL = 200;

const PRIMITIVES = { String: 'string', Number: 'number', Boolean: 'boolean' } as const;
const PLAIN: Shape = { kind: 'is', type: 'plain' };
/** Text that is sure to make a Date, which need not be made to find that out. A leap second makes none. */
const TIMESTAMP: Shape = { kind: 'string', format: 'date-time', pattern: /^.{17}[0-5]/ };
/** What may be a client's whole response is left for the walk to refuse. */
const NO_RESPONSE: Shape = { kind: 'test', test: (value: object) => !('headers' in value) };
/** Indifferent access reads a symbol key as text, and generated code would not see it. */
const NO_SYMBOLS: Shape = { kind: 'test', test: (value: object) => Object.getOwnPropertySymbols(value).length === 0 };

/** Thrown on meeting a node that only the walk can check. */
const UNFIT = Symbol('unfit');

interface Lowering {
  readonly settings: Settings;
  readonly depth: number;
  /** The depth at which the nearest lazy node stands. */
  readonly lazyDepth: number;
  /** Whether a field or an item may be left to the walk. Not within a union, for one, as the walk must choose the member. */
  readonly allowsWalk: boolean;
  readonly room: { nodes: number };
  /** The lazy nodes met so far, each with the shape that it stands for under its settings. */
  readonly targets: { readonly node: LazyNode; readonly mode: number; shape: Shape }[];
}

/**
 * A shape that passes only what the node does, apart from its `walked` parts. It refuses more, such as a class instance,
 * and the walk then decides. `undefined` if only the walk can check the node.
 */
export function lowerNode(node: Node, settings: Settings): Shape | undefined {
  return ifFit(node, { settings, depth: 0, lazyDepth: 0, allowsWalk: true, room: { nodes: MOST_NODES }, targets: [] });
}

function ifFit(node: Node, context: Lowering): Shape | undefined {
  const known = context.targets.length;
  try {
    return lower(node, context);
  } catch (error) {
    if (error !== UNFIT) throw error;
    // A lazy node that was lowered on the way may lead back to one that proved unfit.
    context.targets.length = known;
    return undefined;
  }
}

/** The shape of a field or an item. */
function lowerPart(node: Node, outer: Lowering): Shape {
  const context = { ...outer, depth: outer.depth + 1 };
  if (!context.allowsWalk) return lower(node, context);
  const shape = ifFit(node, context);
  if (context.room.nodes < 0) throw UNFIT;
  return shape ?? { kind: 'walked', node };
}

function lower(node: Node, context: Lowering): Shape {
  if (--context.room.nodes < 0 || context.depth >= MOST_LEVELS) throw UNFIT;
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
      const test: Shape = { kind: 'test', test: (value) => leafFault(node, value) === undefined };
      const takesAnyDate = node.kind === 'coerce' && node.to === 'date' && Object.keys(node.bounds).length === 0;
      return type ? { kind: 'is', type } : takesAnyDate ? some([TIMESTAMP, test]) : test;
    }
    case 'nullable':
    case 'optional':
      return branch(
        { kind: 'listed', values: [node.kind === 'nullable' ? null : undefined] },
        ALWAYS,
        lower(node.inner, context),
      );
    case 'example':
    case 'transform':
    case 'doc':
      return lower(node.inner, context);
    case 'message':
      return lower(node.inner, whole(context));
    case 'options':
      return lower(node.inner, { ...whole(context), settings: withOptions(context.settings, node.options) });
    case 'anyOf': {
      const values = node.members.flatMap((member) => (member.kind === 'const' ? [member.value] : []));
      const others = node.members.filter(({ kind }) => kind !== 'const');
      const members: Shape[] = [{ kind: 'listed', values }, ...others.map((member) => lower(member, whole(context)))];
      return context.targets.length > 0 ? { kind: 'choice', members } : some(members);
    }
    case 'allOf':
      if (poolingOf(node).mixesKeyOptions) throw UNFIT;
      if (pool(node) !== node) return lower(pool(node), context);
      return every(node.members.map((member) => lower(member, whole(context))));
    case 'not':
      if (!isExact(node.inner)) throw UNFIT;
      // An object is left to the walk, which refuses a promise here.
      return branch(lower(node.inner, whole(context)), NEVER, { kind: 'test', test: (value) => !isObject(value) });
    case 'lazy':
      return lowerLazy(node, whole(context));
    case 'object':
      return lowerObject(node, context);
    case 'record': {
      // Two keys of a record may differ only in case, which is a fault.
      if (context.settings.ignoreKeyCase) throw UNFIT;
      // With `otherKeys`, even a record of anything is read, as a getter that throws is a fault.
      const [others, otherKeys] = [node.item, node.keys].map((part) =>
        part ? lowerPart(part, whole(context)) : ALWAYS,
      );
      return every([...plainUnder(context), { kind: 'fields', fields: [], others, otherKeys }]);
    }
    case 'array':
    case 'tuple':
      return lowerList(node, context);
    // These call the user's code, may meet a cycle, or need a `false` that is certain.
    case 'same':
    case 'unordered':
    case 'predicate':
    case 'rules':
    case 'asymmetric':
    case 'standard':
    case 'external':
      throw UNFIT;
  }
}

/** The context for a node that gets code as a whole or not at all. */
function whole(context: Lowering): Lowering {
  return { ...context, allowsWalk: false };
}

/** Whether the node's shape refuses only what the node does. */
function isExact(node: Node): boolean {
  if (node.kind === 'anyOf') return node.members.every(isExact);
  if (node.kind === 'options' || node.kind === 'nullable') return isExact(node.inner);
  return ['const', 'type', 'pattern', 'string', 'number', 'range', 'absent'].includes(node.kind);
}

function lowerLazy(node: LazyNode, context: Lowering): Shape {
  const { targets, settings, depth, lazyDepth } = context;
  let target = targets.find((each) => each.node === node && each.mode === settings.mode);
  if (target === undefined) {
    // A mistake in the node is for the walk to throw, if a value reaches it.
    const inner = targets.length < MOST_LAZY && unlessThrown(() => resolve(node));
    if (!inner) throw UNFIT;
    target = { node, mode: settings.mode, shape: NEVER };
    targets.push(target);
    target.shape = lower(inner, { ...context, lazyDepth: depth });
  }
  return { kind: 'recursive', target, levels: depth - lazyDepth };
}

function plainUnder({ settings }: Lowering): Shape[] {
  return settings.indifferentAccess ? [PLAIN, NO_SYMBOLS] : [PLAIN];
}

function lowerObject(node: ObjectNode, outer: Lowering): Shape {
  const { fields, isMap, ordered, patterns, extraKeys } = node;
  const { settings } = outer;
  if (isMap || ordered || !hasPlainKeys(node)) throw UNFIT;
  if (fields.filter((field) => mayBeMissing(field.node)).length > MOST_OPTIONAL) throw UNFIT;
  const keys = fields.map(({ key }) => key);
  if (settings.ignoreKeyCase && (patterns.length > 0 || groupKeys(keys, settings).size < keys.length)) throw UNFIT;

  const context = patterns.length > 0 ? whole(outer) : outer;
  const patterned = patterns.map(({ regexp, node }) => ({ regexp, shape: lowerPart(node, context) }));
  const lowerField = ({ key, node }: Field): FieldShape => {
    const matching = patterned.filter(({ regexp }) => matches(regexp, key as string)).map(({ shape }) => shape);
    return { key: key as string, shape: every([lowerPart(node, context), ...matching]), required: !mayBeMissing(node) };
  };
  const lowered = fields.map(lowerField);
  const isOpen = (extraKeys ?? settings.extraKeys) === 'allow';
  // Where case is ignored, any other key may be a declared one in another spelling.
  const others = isOpen && !settings.ignoreKeyCase ? ALWAYS : NEVER;
  const passesAnyObject = isOpen && !lowered.some(({ required }) => required);
  return every([
    ...plainUnder(context),
    ...(passesAnyObject ? [NO_RESPONSE] : []),
    { kind: 'fields', fields: lowered, others, patterned },
  ]);
}

/** Whether code can read each declared key by its name. */
export function hasPlainKeys({ fields }: ObjectNode): boolean {
  return fields.every(({ key }) => typeof key === 'string' && !(key in Object.prototype));
}

function lowerList(node: ArrayNode | TupleNode, context: Lowering): Shape {
  const [first, rest] = node.kind === 'array' ? [[], node.item] : [node.items, node.rest];
  const limits: Lengths = (node.kind === 'array' ? node.limits : tupleLengths(node)) ?? {};
  const { length, minLength = 0, maxLength = Number.POSITIVE_INFINITY } = limits;
  const isUnique = node.kind === 'array' && node.limits?.unique;
  return every([
    { kind: 'is', type: 'array' },
    ...(isUnique ? [{ kind: 'test', test: areDistinctPrimitives } as const] : []),
    {
      kind: 'items',
      first: first.map((item) => lowerPart(item, context)),
      rest: rest ? lowerPart(rest, context) : NEVER,
      minLength: Math.max(length ?? 0, minLength),
      maxLength: Math.min(length ?? maxLength, maxLength),
    },
  ]);
}
