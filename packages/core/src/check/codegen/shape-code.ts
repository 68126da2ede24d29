import { isRecord } from '../../values/kind';
import { quote } from '../../values/text';
import { CodeBuilder } from './code-builder';
import { MOST_LEVELS, unless } from './generate';
import { constantCode, listedCode, MOST_COMPARED, numberCode, stringCode } from './scalar-code';
import type { Enclosing, FieldsShape, ItemsShape, Shape, TaggedShape } from './shape';

/** The verdict of a shape, or `undefined` if the code gave up: something threw, or the value is too deep or tangled. */
export type ShapeCheck = (value: unknown, parent?: Enclosing) => boolean | undefined;

type Test = (value: unknown, parent?: Enclosing) => boolean;

/** Shared parts and nested unions can take exponential time, so the containers met below this level are counted. */
const UNCOUNTED_LEVELS = 8;
const MOST_COUNTED = 1_000_000;
/** For how many undeclared keys of one object shape the code is remembered. */
const MOST_REMEMBERED = 1000;

/** The containers around a part of `v`. */
const HERE = '{value:v,parent:up}';

const GIVE_UP = Symbol('give up');
const budget = { left: 0 };
const tests = new WeakMap<Shape, Test>();

/** `null` if code generation is forbidden here. */
export function generateCheck(shape: Shape): ShapeCheck | null {
  if (CodeBuilder.forbidden) return null;
  const builder = new CodeBuilder();
  const refill = `${builder.ref(budget)}.left=${MOST_COUNTED}`;
  return builder.run(`(v,up)=>{try{${refill};return ${code(shape, 'v', 'up', builder)}}catch{}}`);
}

/** The function for a shape, generated once. */
function testFor(shape: Shape): Test {
  let test = tests.get(shape);
  if (!test) {
    const builder = new CodeBuilder();
    test = shape.kind === 'later' ? testFor(shape.get()) : (builder.run(functionFor(shape, builder)) as Test);
    tests.set(shape, test);
  }
  return test;
}

/** The name of a function for a shape. */
function functionFor(shape: Shape, builder: CodeBuilder): string {
  switch (shape.kind) {
    case 'tagged':
      return builder.define(taggedBody(shape, builder));
    case 'fields':
      return builder.define((isSmallAndOpen(shape) ? namedFieldsBody : fieldsBody)(shape, builder));
    case 'items':
      return builder.define(itemsBody(shape, builder));
    default:
      return builder.define(`return ${code(shape, 'v', 'up', builder)}`);
  }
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

/** An expression for whether the variable `v`, which lies in the containers `up`, has the shape. */
function code(shape: Shape, v: string, up: string, builder: CodeBuilder): string {
  const inner = (member: Shape): string => code(member, v, up, builder);
  switch (shape.kind) {
    case 'string':
      return stringCode(shape, v, builder);
    case 'number':
      return numberCode(shape, v, builder);
    case 'listed':
      return listedCode(shape.values, v, builder);
    case 'is': {
      if (shape.type === 'string') return `(typeof ${v}==="string")`;
      if (shape.type === 'number') return `isFinite(${v})`;
      const among = (chain: string): string => `(${chain}===undefined||${builder.ref(isOutside)}(${v},${chain}))`;
      // Comparing with the nearest container directly lets a shallow value do without the list.
      const outside = up === HERE ? `${v}!==v&&${among('up')}` : among(up);
      if (shape.type === 'array') return `(isArray(${v})&&${outside})`;
      // After a first read the optimizer knows the object's layout, and with it the prototype.
      const isPlain = `${v}.constructor===Object&&proto(${v})===P&&!isArray(${v})`;
      return `(typeof ${v}==="object"&&${v}!==null&&(${isPlain}||${builder.ref(isRecord)}(${v}))&&${outside})`;
    }
    case 'every':
      return `(${shape.members.map(inner).join('&&') || 'true'})`;
    case 'some':
      return `(${shape.members.map(inner).join('||') || 'false'})`;
    case 'one':
      return `(${shape.members.map((member) => `(${inner(member)}?1:0)`).join('+') || '0'}===1)`;
    case 'branch':
      return `(${inner(shape.test)}?${inner(shape.met)}:${inner(shape.unmet)})`;
    case 'call':
      return `${builder.ref(shape.test)}(${v},${up})`;
    case 'later':
      return `(${builder.variable()}??=${builder.ref(testFor)}(${builder.ref(shape)}))(${v},${up})`;
    case 'tagged':
    case 'fields':
    case 'items':
      return `${functionFor(shape, builder)}(${v},${up})`;
  }
}

function taggedBody({ key, cases, otherwise }: TaggedShape, builder: CodeBuilder): string {
  const isLarge = cases.size > MOST_COMPARED;
  const tag = `v[${quote(key)}]`;
  const subject = isLarge ? `${builder.ref(indexesOf([...cases.keys()]))}.get(${tag})` : tag;
  const lines = [...cases].map(
    ([value, shape], index) =>
      `case ${isLarge ? index : constantCode(value, builder)}:return ${code(shape, 'v', 'up', builder)};`,
  );
  return `switch(${subject}){${lines.join('')}}return ${code(otherwise, 'v', 'up', builder)}`;
}

function isSmallAndOpen({ fields, others }: FieldsShape): boolean {
  const isOpen = typeof others !== 'function' && others.kind === 'every' && others.members.length === 0;
  return isOpen && fields.length <= MOST_COMPARED;
}

/** Reads each field by name. That finds hidden and inherited keys too, which must neither fail nor count as there. */
function namedFieldsBody({ fields }: FieldsShape, builder: CodeBuilder): string {
  const lines = fields.map(({ key, shape, required }) => {
    const test = `if(!${code(shape, 'x', HERE, builder)}&&${builder.ref(isEnumerable)}(v,${quote(key)}))return false;`;
    return `x=v[${quote(key)}];if(x!==undefined){${test}}${required ? 'else return false;' : ''}`;
  });
  const required = fields.filter((field) => field.required).map(({ key }) => key);
  const count = `if(${listedCode(required, 'k', builder)}&&owns.call(v,k))n++;if(n===${required.length})break`;
  return `${lines.join('')}let n=0;for(const k in v){${count}}return n===${required.length}`;
}

function isEnumerable(object: object, key: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** Goes by the keys that the object has, as only `for … in` tells cheaply which are enumerable. */
function fieldsBody({ fields, others }: FieldsShape, builder: CodeBuilder): string {
  const keys = fields.map(({ key }) => key);
  const isLarge = keys.length > MOST_COMPARED;
  const lines = fields.map(
    ({ key, shape, required }, index) =>
      `case ${isLarge ? index : quote(key)}:${unless(code(shape, 'x', HERE, builder))}${required ? 'n++;' : ''}break;`,
  );
  const other =
    typeof others === 'function'
      ? `${builder.ref(testsByKey(others))}(k)(x,${HERE})`
      : code(others, 'x', HERE, builder);
  // Objects of one kind have their keys in one order, so the key that followed last time is tried before a lookup.
  const [names, guesses] = isLarge ? [builder.ref(keys), builder.ref(new Int32Array(keys.length + 1))] : [];
  const find = isLarge
    ? `let i=${guesses}[last];if(${names}[i]!==k){i=${builder.ref(indexesOf(keys))}.get(k)??-1;if(i>=0)${guesses}[last]=i}if(i>=0)last=i+1;`
    : '';
  return (
    `let n=0,last=0;for(const k in v){if(!owns.call(v,k)||(x=v[k])===undefined)continue;` +
    `${find}switch(${isLarge ? 'i' : 'k'}){${lines.join('')}default:${unless(other)}}}` +
    `return n===${fields.filter(({ required }) => required).length}`
  );
}

function indexesOf(values: readonly unknown[]): Map<unknown, number> {
  return new Map(values.map((value, index) => [value, index]));
}

function testsByKey(shapeAt: (key: string) => Shape): (key: string) => Test {
  const known = new Map<string, Test>();
  return (key) => {
    let test = known.get(key);
    if (test) return test;
    test = testFor(shapeAt(key));
    if (known.size < MOST_REMEMBERED) known.set(key, test);
    return test;
  };
}

function itemsBody({ first, rest, minLength, maxLength }: ItemsShape, builder: CodeBuilder): string {
  const test = (shape: Shape): string => unless(code(shape, 'x', HERE, builder));
  return [
    minLength > 0 ? unless(`v.length>=${minLength}`) : '',
    Number.isFinite(maxLength) ? unless(`v.length<=${maxLength}`) : '',
    ...first.map((shape, index) => `if(v.length>${index}){x=v[${index}];${test(shape)}}`),
    `for(let i=${first.length};i<v.length;i++){x=v[i];${test(rest)}}return true`,
  ].join('');
}
