import { mayBeMissing, tupleLengths } from '../../schema/may-be-missing';
import type { ArrayNode, Field, Lengths, Node, ObjectNode, RecordNode, TupleNode } from '../../schema/node';
import { pool } from '../../schema/pool';
import { quote } from '../../values/text';
import { leafFault } from '../walk/check-leaf';
import { CodeBuilder } from './code-builder';
import { ANY_ABSENT, bitFor, EVERYTHING, type FieldMask } from './field-mask';
import { listedCode, MOST_COMPARED, numberCode, patternCode, stringCode } from './scalar-code';

/** Generated code can only vouch for a value. Whatever it doubts, as it does a class instance, goes to the walk. */
export interface Generated {
  passes(value: unknown): boolean;
  /** For an object node, the fields that the walk must check. */
  scanFields(value: unknown): FieldMask;
}

export const MOST_LEVELS = 40;
const MOST_NODES = 5000;
/** Code reads every field. With more optional ones than this, the walk is quicker, as it goes by the value's own keys. */
const MOST_OPTIONAL = 200;

/** Thrown on meeting a node that only the walk can check. The nodes beside it may still get code. */
const UNFIT = Symbol('unfit');

interface CodeContext {
  readonly builder: CodeBuilder;
  readonly lenient: boolean;
  readonly depth: number;
}

/** `null` if code generation is forbidden here. */
export function generate(node: ArrayNode | ObjectNode, lenient: boolean): Generated | null {
  if (CodeBuilder.forbidden) return null;
  const builder = new CodeBuilder();
  const context: CodeContext = { builder, lenient, depth: 0 };
  const passes = ifFit(() => expression(node, 'v', context)) ?? 'false';
  builder.size = 0;
  const scanFields = node.kind === 'object' ? ifFit(() => `${builder.define(scanBody(node, context))}(v)`) : undefined;
  const checkAll = String(EVERYTHING);
  return builder.run(
    `{passes:${builder.entry(passes, 'false')},scanFields:${builder.entry(scanFields ?? checkAll, checkAll)}}`,
  );
}

function ifFit(write: () => string): string | undefined {
  try {
    return write();
  } catch (error) {
    if (error === UNFIT) return undefined;
    throw error;
  }
}

/** An expression that is true if the variable `v` conforms. */
function expression(node: Node, v: string, context: CodeContext): string {
  const { builder } = context;
  if (++builder.size > MOST_NODES || context.depth >= MOST_LEVELS) throw UNFIT;
  const leaf = (): string => `${builder.ref(leafFault)}(${builder.ref(node)},${v})===undefined`;
  const container = (body: (context: CodeContext) => string): string =>
    `${builder.define(`${body({ ...context, depth: context.depth + 1 })}return true`)}(${v})`;
  switch (node.kind) {
    case 'type':
      if (node.type === 'Number') return `isFinite(${v})`;
      return node.type === 'Object' || node.type === 'Array'
        ? leaf()
        : `typeof ${v}===${quote(node.type.toLowerCase())}`;
    case 'const':
      return listedCode([node.value], v, builder);
    case 'pattern':
      return `(typeof ${v}==="string"&&${patternCode(node.regexp, v, builder)})`;
    case 'anything':
      return 'true';
    case 'string':
      return stringCode(node, v, builder);
    case 'number':
      return numberCode(node, v, builder);
    case 'absent':
    case 'instance':
    case 'range':
    case 'coerce':
      return leaf();
    case 'nullable':
      return `(${v}===null||${expression(node.inner, v, context)})`;
    case 'optional':
      return `(${v}===undefined||${expression(node.inner, v, context)})`;
    case 'example':
    case 'transform':
    case 'doc':
    case 'message':
      return expression(node.inner, v, context);
    case 'options': {
      const { extraKeys, indifferentAccess, ignoreKeyCase } = node.options;
      if (indifferentAccess || ignoreKeyCase) throw UNFIT;
      return expression(node.inner, v, extraKeys ? { ...context, lenient: extraKeys === 'allow' } : context);
    }
    case 'anyOf': {
      const constants = node.members.flatMap((member) => (member.kind === 'const' ? [member.value] : []));
      const others = node.members.filter(({ kind }) => kind !== 'const');
      return `(${[listedCode(constants, v, builder), ...others.map((member) => expression(member, v, context))].join('||')})`;
    }
    case 'allOf':
      if (pool(node) !== node) return expression(pool(node), v, context);
      return `(${node.members.map((member) => expression(member, v, context)).join('&&')})`;
    case 'object':
      return container((within) => objectBody(node, within));
    case 'record':
      return container((within) => recordBody(node, within));
    case 'array':
    case 'tuple':
      return container((within) => listBody(node, within));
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

export const unless = (test: string): string => `if(!(${test}))return false;`;

/** Enough to read a key. `IS_PLAIN` then rules out the other primitives. */
const IS_READABLE = 'v!==null&&v!==undefined';
/** The optimizer can answer `in` from the object's shape, and so skip `isArray`. */
const IS_PLAIN = 'proto(v)===P&&!("length" in v&&isArray(v))';

function objectBody(node: ObjectNode, context: CodeContext): string {
  const [first = '', ...rest] = fieldsOf(node).map(
    (field) => `x=${readOf(field, context)};${unless(testOf(field, context))}`,
  );
  // After the first read the optimizer knows the object's shape, and with it the prototype.
  return [unless(IS_READABLE), first, unless(IS_PLAIN), ...rest, otherKeys(node, context, 'return false;')].join('');
}

function scanBody(node: ObjectNode, context: CodeContext): string {
  const giveUp = `return ${EVERYTHING};`;
  const [first = '', ...rest] = fieldsOf(node).map((field, index) => {
    const test = ifFit(() => testOf(field, { ...context, depth: 1 }));
    if (test === undefined) return `d|=${bitFor(index) | ANY_ABSENT};`;
    return `x=${readOf(field, context)};if(!(${test}))d|=${bitFor(index)};`;
  });
  return `let d=0;${first}if(!(${IS_PLAIN}))${giveUp}${rest.join('')}${otherKeys(node, context, giveUp)}return d`;
}

function fieldsOf({ fields, isMap, ordered, patterns }: ObjectNode): readonly Field[] {
  if (isMap || ordered || patterns.length > 0) throw UNFIT;
  if (fields.some(({ key }) => typeof key !== 'string' || key in Object.prototype)) throw UNFIT;
  if (fields.filter(({ node }) => mayBeMissing(node)).length > MOST_OPTIONAL) throw UNFIT;
  return fields;
}

function readOf({ key }: Field, context: CodeContext): string {
  return `v[${context.builder.key(key as string)}]`;
}

function testOf({ node }: Field, context: CodeContext): string {
  const test = expression(node, 'x', context);
  return mayBeMissing(node) ? `x===undefined||${test}` : `x!==undefined&&${test}`;
}

function otherKeys({ fields, extraKeys }: ObjectNode, { builder, lenient }: CodeContext, giveUp: string): string {
  if (extraKeys ? extraKeys === 'allow' : lenient) return '';
  const keys = fields.map(({ key }) => key as string);
  const isOther =
    keys.length > MOST_COMPARED
      ? `k!==${builder.ref(keys)}[i++]&&!${builder.ref(new Set(keys))}.has(k)`
      : keys.map((key) => `k!==${quote(key)}`).join('&&') || 'true';
  return `let i=0;for(const k in v)if(${isOther})${giveUp}`;
}

function recordBody({ item, keys }: RecordNode, context: CodeContext): string {
  const key = keys ? unless(expression(keys, 'k', context)) : '';
  return `${unless(`${IS_READABLE}&&${IS_PLAIN}`)}for(const k in v){x=v[k];${key}${unless(expression(item, 'x', context))}}`;
}

function listBody(node: ArrayNode | TupleNode, context: CodeContext): string {
  if (node.kind === 'array' && node.limits?.unique) throw UNFIT;
  const [items, rest] = node.kind === 'array' ? [[], node.item] : [node.items, node.rest];
  const { length, minLength, maxLength }: Lengths = (node.kind === 'array' ? node.limits : tupleLengths(node)) ?? {};
  const { builder } = context;
  return [
    unless('isArray(v)'),
    ...[length, minLength].map((least) => (least ? unless(`v.length>=${builder.ref(least)}`) : '')),
    ...[length, maxLength].map((most) => (most === undefined ? '' : unless(`v.length<=${builder.ref(most)}`))),
    ...items.map((item, index) => `if(v.length>${index}){x=v[${index}];${unless(expression(item, 'x', context))}}`),
    rest ? `for(let i=${items.length};i<v.length;i++){x=v[i];${unless(expression(rest, 'x', context))}}` : '',
  ].join('');
}
