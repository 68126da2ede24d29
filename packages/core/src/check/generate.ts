import { mayBeMissing } from '../schema/may-be-missing';
import type { ArrayNode, Lengths, Node, ObjectNode, RecordNode, TupleNode } from '../schema/node';
import { pool } from '../schema/pool';
import { quote } from '../values/text';
import { tupleLengths } from './check-array';
import { leafFault } from './check-leaf';

/** `true` only for a value that conforms. It also says `false` of any that is unusual, such as a class instance. */
export type FastCheck = (value: unknown) => boolean;

export const MOST_LEVELS = 40;
const MOST_NODES = 5000;
/** Up to this many keys are compared one by one, and more are looked up. */
const MOST_COMPARED = 16;

/** Thrown on meeting a node that only the walk can check. Those around it, or beside it, may still get code. */
const UNFIT = Symbol('unfit');

interface Program {
  /** What the code refers to as `r0`, `r1` and so on. Nothing of the user's gets into it but by these and `quote`. */
  readonly refs: unknown[];
  readonly functions: string[];
  /** Every declared key, none of which may be found on `Object.prototype` when the code runs. */
  readonly keys: Set<string>;
  nodes: number;
}

interface Site {
  readonly program: Program;
  readonly lenient: boolean;
  readonly depth: number;
}

let forbidden = false;

/** `null` if the schema needs the walk, or if code generation is forbidden here. */
export function generate(node: Node, lenient: boolean): FastCheck | null {
  if (forbidden) return null;
  const program: Program = { refs: [], functions: [], keys: new Set(), nodes: 0 };
  let test: string;
  try {
    test = expression(node, 'v', { program, lenient, depth: 0 });
  } catch (error) {
    if (error === UNFIT) return null;
    throw error;
  }
  const uninherited = [...program.keys].map((key) => `P[${key}]===undefined&&`).join('');
  const source = `"use strict";const P=Object.prototype,proto=Object.getPrototypeOf,isArray=Array.isArray
${program.refs.map((_, index) => `,r${index}=refs[${index}]`).join('')};${program.functions.join('\n')}
return v=>{try{return ${uninherited}${test}}catch{return false}}`;
  try {
    return new Function('refs', source)(program.refs);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    forbidden = true;
    return null;
  }
}

/** An expression that is true if the variable `v` conforms. */
function expression(node: Node, v: string, site: Site): string {
  if (++site.program.nodes > MOST_NODES || site.depth > MOST_LEVELS) throw UNFIT;
  switch (node.kind) {
    case 'type':
      if (node.type === 'Number') return `Number.isFinite(${v})`;
      if (node.type === 'Object' || node.type === 'Array') return leaf(node, v, site);
      return `typeof ${v}===${quote(node.type.toLowerCase())}`;
    case 'const':
      if (Number.isNaN(node.value)) return leaf(node, v, site);
      return `${v}===${typeof node.value === 'string' ? quote(node.value) : node.value === null ? 'null' : ref(node.value, site)}`;
    case 'pattern':
      if (node.regexp.global || node.regexp.sticky) return leaf(node, v, site);
      return `(typeof ${v}==="string"&&${ref(node.regexp, site)}.test(${v}))`;
    case 'anything':
      return 'true';
    case 'string':
    case 'number':
    case 'absent':
    case 'instance':
    case 'range':
    case 'coerce':
      return leaf(node, v, site);
    case 'nullable':
      return `(${v}===null||${expression(node.inner, v, site)})`;
    case 'optional':
      return `(${v}===undefined||${expression(node.inner, v, site)})`;
    case 'example':
    case 'transform':
    case 'doc':
    case 'message':
      return expression(node.inner, v, site);
    case 'options': {
      const { extraKeys, indifferentAccess, ignoreKeyCase } = node.options;
      if (indifferentAccess || ignoreKeyCase) throw UNFIT;
      return expression(node.inner, v, extraKeys ? { ...site, lenient: extraKeys === 'allow' } : site);
    }
    case 'anyOf':
      return `(${node.members.map((member) => expression(member, v, site)).join('||')})`;
    case 'allOf':
      if (pool(node) !== node) return expression(pool(node), v, site);
      return `(${node.members.map((member) => expression(member, v, site)).join('&&')})`;
    case 'object':
    case 'record':
    case 'array':
    case 'tuple':
      return `${define(node, { ...site, depth: site.depth + 1 })}(${v})`;
    // These call the user's code, may meet a cycle, or need a `false` that is certain.
    case 'same':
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

function ref(value: unknown, { program }: Site): string {
  return `r${program.refs.push(value) - 1}`;
}

function leaf(node: Node, v: string, site: Site): string {
  return `${ref(leafFault, site)}(${ref(node, site)},${v})===undefined`;
}

function define(node: ObjectNode | RecordNode | ArrayNode | TupleNode, site: Site): string {
  const body =
    node.kind === 'object'
      ? objectBody(node, site)
      : node.kind === 'record'
        ? recordBody(node, site)
        : listBody(node, site);
  const name = `f${site.program.functions.length}`;
  site.program.functions.push(`const ${name}=v=>{let x;${body}return true};`);
  return name;
}

const unless = (test: string): string => `if(!(${test}))return false;`;

const IS_OBJECT = 'if(typeof v!=="object"||v===null)return false;';
const IS_PLAIN = 'if(proto(v)!==P||isArray(v))return false;';

function objectBody(node: ObjectNode, site: Site): string {
  if (node.isMap || node.ordered || node.patterns.length > 0) throw UNFIT;
  const keys: string[] = [];
  const checks = node.fields.map(({ key, node: inner }) => {
    if (typeof key !== 'string' || key in Object.prototype) throw UNFIT;
    keys.push(quote(key));
    site.program.keys.add(quote(key));
    const test = expression(inner, 'x', site);
    return `x=v[${quote(key)}];${unless(mayBeMissing(inner) ? `x===undefined||${test}` : `x!==undefined&&${test}`)}`;
  });
  // After the first read the optimizer knows the object's shape, and with it the prototype.
  const fields = `${IS_OBJECT}${checks[0] ?? ''}${IS_PLAIN}${checks.slice(1).join('')}`;
  if (node.extraKeys ? node.extraKeys === 'allow' : site.lenient) return fields;
  const names = node.fields.map(({ key }) => key);
  const isOther =
    keys.length > MOST_COMPARED
      ? `k!==${ref(names, site)}[i++]&&!${ref(new Set(names), site)}.has(k)`
      : keys.map((key) => `k!==${key}`).join('&&') || 'true';
  return `${fields}let i=0;for(const k in v)if(${isOther})return false;`;
}

function recordBody({ item, keys }: RecordNode, site: Site): string {
  const key = keys ? unless(expression(keys, 'k', site)) : '';
  return `${IS_OBJECT}${IS_PLAIN}for(const k in v){x=v[k];${key}${unless(expression(item, 'x', site))}}`;
}

function listBody(node: ArrayNode | TupleNode, site: Site): string {
  if (node.kind === 'array' && node.limits?.unique) throw UNFIT;
  const [items, rest] = node.kind === 'array' ? [[], node.item] : [node.items, node.rest];
  const { length, minLength, maxLength }: Lengths = (node.kind === 'array' ? node.limits : tupleLengths(node)) ?? {};
  return [
    unless('isArray(v)'),
    ...[length, minLength].map((least) => (least ? unless(`v.length>=${ref(least, site)}`) : '')),
    ...[length, maxLength].map((most) => (most === undefined ? '' : unless(`v.length<=${ref(most, site)}`))),
    ...items.map((item, index) => `if(v.length>${index}){x=v[${index}];${unless(expression(item, 'x', site))}}`),
    rest ? `for(let i=${items.length};i<v.length;i++){x=v[i];${unless(expression(rest, 'x', site))}}` : '',
  ].join('');
}
