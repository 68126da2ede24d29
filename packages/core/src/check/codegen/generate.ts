import { mayBeMissing } from '../../schema/may-be-missing';
import type { ArrayNode, Field, Lengths, Node, ObjectNode, RecordNode, TupleNode } from '../../schema/node';
import { pool } from '../../schema/pool';
import { quote } from '../../values/text';
import { ANY_ABSENT, bitFor, type Doubts, EVERYTHING } from '../object/survey';
import { tupleLengths } from '../walk/check-array';
import { leafFault } from '../walk/check-leaf';
import { Program } from './program';
import { unrollPattern } from './unroll-pattern';

/** Generated code can only vouch for a value. Whatever it doubts, as it does a class instance, goes to the walk. */
export interface Generated {
  passes(value: unknown): boolean;
  /** For an object node, the fields that are in doubt. */
  survey(value: unknown): Doubts;
}

export const MOST_LEVELS = 40;
const MOST_NODES = 5000;
/** Up to this many keys are compared one by one, and more are looked up. */
const MOST_COMPARED = 16;

/** Thrown on meeting a node that only the walk can check. The nodes beside it may still get code. */
const UNFIT = Symbol('unfit');

interface Site {
  readonly program: Program;
  readonly lenient: boolean;
  readonly depth: number;
}

/** `null` if code generation is forbidden here. */
export function generate(node: ArrayNode | ObjectNode, lenient: boolean): Generated | null {
  if (Program.forbidden) return null;
  const program = new Program();
  const site: Site = { program, lenient, depth: 0 };
  const passes = ifFit(() => expression(node, 'v', site)) ?? 'false';
  program.size = 0;
  const survey = node.kind === 'object' ? ifFit(() => `${program.define(surveyBody(node, site))}(v)`) : undefined;
  const doubtAll = String(EVERYTHING);
  return program.run(
    `{passes:${program.entry(passes, 'false')},survey:${program.entry(survey ?? doubtAll, doubtAll)}}`,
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
function expression(node: Node, v: string, site: Site): string {
  const { program } = site;
  if (++program.size > MOST_NODES || site.depth >= MOST_LEVELS) throw UNFIT;
  const leaf = (): string => `${program.ref(leafFault)}(${program.ref(node)},${v})===undefined`;
  const container = (body: (site: Site) => string): string =>
    `${program.define(`${body({ ...site, depth: site.depth + 1 })}return true`)}(${v})`;
  switch (node.kind) {
    case 'type':
      if (node.type === 'Number') return `isFinite(${v})`;
      return node.type === 'Object' || node.type === 'Array'
        ? leaf()
        : `typeof ${v}===${quote(node.type.toLowerCase())}`;
    case 'const':
      if (Number.isNaN(node.value)) return leaf();
      return `${v}===${typeof node.value === 'string' ? quote(node.value) : program.ref(node.value)}`;
    case 'pattern':
      if (node.regexp.global || node.regexp.sticky) return leaf();
      return `(typeof ${v}==="string"&&${unrollPattern(node.regexp, v) ?? `${program.ref(node.regexp)}.test(${v})`})`;
    case 'anything':
      return 'true';
    case 'string':
    case 'number':
    case 'absent':
    case 'instance':
    case 'range':
    case 'coerce':
      return leaf();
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
      return container((within) => objectBody(node, within));
    case 'record':
      return container((within) => recordBody(node, within));
    case 'array':
    case 'tuple':
      return container((within) => listBody(node, within));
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

const unless = (test: string): string => `if(!(${test}))return false;`;

/** Enough to read a key. `IS_PLAIN` then rules out the other primitives. */
const IS_READABLE = 'v!==null&&v!==undefined';
/** The optimizer can answer `in` from the object's shape, and so skip `isArray`. */
const IS_PLAIN = 'proto(v)===P&&!("length" in v&&isArray(v))';

function objectBody(node: ObjectNode, site: Site): string {
  const [first = '', ...rest] = fieldsOf(node).map(
    (field) => `x=${readOf(field, site)};${unless(testOf(field, site))}`,
  );
  // After the first read the optimizer knows the object's shape, and with it the prototype.
  return [unless(IS_READABLE), first, unless(IS_PLAIN), ...rest, otherKeys(node, site, 'return false;')].join('');
}

function surveyBody(node: ObjectNode, site: Site): string {
  const giveUp = `return ${EVERYTHING};`;
  const [first = '', ...rest] = fieldsOf(node).map((field, index) => {
    const test = ifFit(() => testOf(field, { ...site, depth: 1 }));
    if (test === undefined) return `d|=${bitFor(index) | ANY_ABSENT};`;
    return `x=${readOf(field, site)};if(!(${test}))d|=${bitFor(index)};`;
  });
  return `let d=0;${first}if(!(${IS_PLAIN}))${giveUp}${rest.join('')}${otherKeys(node, site, giveUp)}return d`;
}

function fieldsOf({ fields, isMap, ordered, patterns }: ObjectNode): readonly Field[] {
  if (isMap || ordered || patterns.length > 0) throw UNFIT;
  if (fields.some(({ key }) => typeof key !== 'string' || key in Object.prototype)) throw UNFIT;
  return fields;
}

function readOf({ key }: Field, site: Site): string {
  return `v[${site.program.key(key as string)}]`;
}

function testOf({ node }: Field, site: Site): string {
  const test = expression(node, 'x', site);
  return mayBeMissing(node) ? `x===undefined||${test}` : `x!==undefined&&${test}`;
}

function otherKeys({ fields, extraKeys }: ObjectNode, { program, lenient }: Site, giveUp: string): string {
  if (extraKeys ? extraKeys === 'allow' : lenient) return '';
  const keys = fields.map(({ key }) => key as string);
  const isOther =
    keys.length > MOST_COMPARED
      ? `k!==${program.ref(keys)}[i++]&&!${program.ref(new Set(keys))}.has(k)`
      : keys.map((key) => `k!==${quote(key)}`).join('&&') || 'true';
  return `let i=0;for(const k in v)if(${isOther})${giveUp}`;
}

function recordBody({ item, keys }: RecordNode, site: Site): string {
  const key = keys ? unless(expression(keys, 'k', site)) : '';
  return `${unless(`${IS_READABLE}&&${IS_PLAIN}`)}for(const k in v){x=v[k];${key}${unless(expression(item, 'x', site))}}`;
}

function listBody(node: ArrayNode | TupleNode, site: Site): string {
  if (node.kind === 'array' && node.limits?.unique) throw UNFIT;
  const [items, rest] = node.kind === 'array' ? [[], node.item] : [node.items, node.rest];
  const { length, minLength, maxLength }: Lengths = (node.kind === 'array' ? node.limits : tupleLengths(node)) ?? {};
  const { program } = site;
  return [
    unless('isArray(v)'),
    ...[length, minLength].map((least) => (least ? unless(`v.length>=${program.ref(least)}`) : '')),
    ...[length, maxLength].map((most) => (most === undefined ? '' : unless(`v.length<=${program.ref(most)}`))),
    ...items.map((item, index) => `if(v.length>${index}){x=v[${index}];${unless(expression(item, 'x', site))}}`),
    rest ? `for(let i=${items.length};i<v.length;i++){x=v[i];${unless(expression(rest, 'x', site))}}` : '',
  ].join('');
}
