import { cached } from '../../values/collect';
import { quote } from '../../values/text';
import { unlessThrown } from '../../values/unless-thrown';
import { CodeBuilder } from './code-builder';
import { type Container, enclosingCode, isReadableRecord, outsideCode, refillCode } from './enclosing';
import { demandFields, unless } from './object-code';
import { choiceCode, recursiveCode } from './recursive-code';
import { constantCode, listedCode, MOST_COMPARED, numberCode, positionsOf, stringCode } from './scalar-code';
import type { Enclosing, FieldsShape, ItemsShape, Shape, TaggedShape } from './shape';

/** The verdict of a shape, or `undefined` if the code gave up: something threw, or the value is too deep or tangled. */
export type ShapeCheck = (value: unknown, parent?: Enclosing) => boolean | undefined;

/** A `later` shape is written in place while the code is this small and this shallow, which saves a call. */
const MOST_SHAPES_IN_PLACE = 150;
const MOST_LEVELS_IN_PLACE = 8;

/** For how many undeclared keys of one object shape the function is remembered. */
const MOST_REMEMBERED = 1000;

const functions = new WeakMap<Shape, ShapeCheck>();

/**
 * The check of a value that is to be JSON: its keys are its own, enumerable ones, and it has no cycle. It gives up at
 * once if `Object.prototype` has gained an enumerable key. `null` if code generation is forbidden here.
 */
export function generateJsonCheck(shape: Shape): ShapeCheck | null {
  if (CodeBuilder.forbidden) return null;
  const builder = new CodeBuilder();
  const result = new Writer(builder, true).code(shape, 'v');
  return builder.run(`(v,up)=>{try{for(const k in P)return;${refillCode(builder)}return ${result}}catch{}}`);
}

/** The function for a shape that was not written in place, generated once. */
function functionFor(shape: Shape): ShapeCheck {
  if (shape.kind === 'later') return functionFor(shape.get());
  return cached(functions, shape, () => {
    const builder = new CodeBuilder();
    return builder.run(`(v,up)=>${new Writer(builder, true).code(shape, 'v')}`) as ShapeCheck;
  });
}

/** Writes the code for shapes, at one depth of the value. Code for nodes has the walk in `w`, and its depth in `n`. */
export class Writer {
  constructor(
    readonly builder: CodeBuilder,
    readonly isJson: boolean,
    private readonly around: readonly Container[] = [],
    /** The `later` shapes that are being written in place. */
    private readonly open: readonly Shape[] = [],
  ) {}

  /** An expression for whether the variable `v` has the shape. */
  code(shape: Shape, v: string): string {
    const { builder } = this;
    const inner = (member: Shape): string => this.code(member, v);
    builder.size++;
    switch (shape.kind) {
      case 'string':
        return stringCode(shape, v, builder);
      case 'number':
        return numberCode(shape, v, builder);
      case 'listed':
        return listedCode(shape.values, v, builder);
      case 'is':
        return `(${this.typeCode(shape.type, v)})`;
      case 'every':
        return `(${shape.members.map(inner).join('&&') || 'true'})`;
      case 'some':
        return `(${shape.members.map(inner).join('||') || 'false'})`;
      case 'one':
        return `(${shape.members.map((member) => `(${inner(member)}?1:0)`).join('+') || '0'}===1)`;
      case 'branch':
        return `(${inner(shape.test)}?${inner(shape.met)}:${inner(shape.unmet)})`;
      case 'test':
        return `${builder.ref(shape.test)}(${v})`;
      case 'call':
        return `${builder.ref(shape.test)}(${v},${enclosingCode(this.around)})`;
      case 'later':
        return this.inPlace(shape, (writer, target) => writer.code(target, v)) ?? this.callLater(shape, v);
      case 'recursive':
        return recursiveCode(shape, v, this);
      case 'choice':
        return choiceCode(shape, v, this);
      case 'walked':
        return 'true';
      case 'tagged':
        return this.call(shape, v, () => this.taggedBody(shape));
      case 'fields':
      case 'items':
        return this.call(shape, v, (inside) => `${demandParts(shape, inside)}return true`);
    }
  }

  /**
   * Statements that return false unless the variable `v` has the shape. In JSON, a call would have to pass on all the
   * containers around, so a container that must have its shape is checked in a block instead.
   */
  demand(shape: Shape, v: string): string {
    if (!this.isJson) return unless(this.code(shape, v));
    switch (shape.kind) {
      case 'every':
        return shape.members.map((member) => this.demand(member, v)).join('');
      case 'later':
        return this.inPlace(shape, (writer, target) => writer.demand(target, v)) ?? unless(this.callLater(shape, v));
      case 'fields':
      case 'items': {
        const { name, inside } = this.enter(shape.kind === 'items');
        this.builder.size++;
        return `{const ${name}=${v};{const v=${name};let x;${demandParts(shape, inside)}}}`;
      }
      default:
        return unless(this.code(shape, v));
    }
  }

  /** A call of a function of `v`, which has the shape. `body` is given the writer for the parts of a container. */
  call(shape: Shape, v: string, body: (inside: Writer) => string): string {
    if (!this.isJson) return `${this.builder.define('v,n,w', () => body(this), shape)}(${v},n,w)`;
    const { name, inside } = this.enter(shape.kind === 'items');
    const outer = ['up', ...this.around.map((each) => each.name)];
    return `${this.builder.define(`v,${outer}`, () => `const ${name}=v;${body(inside)}`)}(${[v, ...outer]})`;
  }

  /** An expression that checks `x` by the shape for the key `k`, whose code is generated when that key first comes. */
  byKey(shapeAt: (key: string) => Shape): string {
    const known = new Map<string, ShapeCheck>();
    const make = (key: string): ShapeCheck => functionFor(shapeAt(key));
    const find = (key: string): ShapeCheck =>
      known.get(key) ?? (known.size < MOST_REMEMBERED ? cached(known, key, make) : make(key));
    return this.apart(`${this.builder.ref(find)}(k)`, 'x');
  }

  /** The variable for one more container, and the writer for its parts. */
  private enter(isArray: boolean): { name: string; inside: Writer } {
    const name = `c${this.around.length}`;
    return { name, inside: new Writer(this.builder, true, [...this.around, { name, isArray }], this.open) };
  }

  private callLater(shape: Shape, v: string): string {
    const { builder } = this;
    return this.apart(`${builder.variable()}??=${builder.ref(functionFor)}(${builder.ref(shape)})`, v);
  }

  private apart(callee: string, v: string): string {
    return `(${callee})(${v},${enclosingCode(this.around)})`;
  }

  private inPlace(
    shape: Shape & { kind: 'later' },
    write: (writer: Writer, target: Shape) => string,
  ): string | undefined {
    const { builder, around, open } = this;
    if (builder.size > MOST_SHAPES_IN_PLACE || around.length >= MOST_LEVELS_IN_PLACE || open.includes(shape)) {
      return undefined;
    }
    // A mistake in a schema is thrown only when a value reaches it.
    const target = unlessThrown(shape.get);
    return target && write(new Writer(builder, true, around, [...open, shape]), target);
  }

  private typeCode(type: (Shape & { kind: 'is' })['type'], v: string): string {
    const { builder } = this;
    if (type === 'string' || type === 'boolean') return `typeof ${v}==="${type}"`;
    if (type === 'number') return `isFinite(${v})`;
    const outside = this.isJson ? `&&${outsideCode(v, type === 'array', this.around, builder)}` : '';
    if (type === 'array') return `isArray(${v})${outside}`;
    // After a first read the optimizer knows the object's layout, and can answer the other two from that.
    const isPlain = `${v}.constructor===Object&&proto(${v})===P&&!("length" in ${v}&&isArray(${v}))`;
    const isOther = type === 'record' ? `||${builder.ref(isReadableRecord)}(${v})` : '';
    return `typeof ${v}==="object"&&${v}!==null&&(${isPlain}${isOther})${outside}`;
  }

  private taggedBody({ key, cases, otherwise }: TaggedShape): string {
    const isLarge = cases.size > MOST_COMPARED;
    const tag = `v[${quote(key)}]`;
    const subject = isLarge ? `${this.builder.ref(positionsOf([...cases.keys()]))}.get(${tag})` : tag;
    const lines = [...cases].map(
      ([value, shape], index) =>
        `case ${isLarge ? index : constantCode(value, this.builder)}:return ${this.code(shape, 'v')};`,
    );
    return `switch(${subject}){${lines.join('')}}return ${this.code(otherwise, 'v')}`;
  }
}

function demandParts(shape: FieldsShape | ItemsShape, inside: Writer): string {
  return shape.kind === 'fields' ? demandFields(shape, inside) : demandItems(shape, inside);
}

function demandItems({ first, rest, minLength, maxLength }: ItemsShape, inside: Writer): string {
  const test = (shape: Shape): string => inside.demand(shape, 'x');
  return [
    minLength > 0 ? unless(`v.length>=${minLength}`) : '',
    Number.isFinite(maxLength) ? unless(`v.length<=${maxLength}`) : '',
    ...first.map((shape, index) => `if(v.length>${index}){x=v[${index}];${test(shape)}}`),
    `for(let i=${first.length};i<v.length;i++){x=v[i];${test(rest)}}`,
  ].join('');
}
