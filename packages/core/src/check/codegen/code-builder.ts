import { quote } from '../../values/text';

let serial = 0;

/** JavaScript under construction. Nothing of the user's gets into it but through `ref` and `quote`. */
export class CodeBuilder {
  /** Whether code generation has been refused here, as under a content security policy. */
  static forbidden = false;
  /** How many shapes have gone into it. */
  size = 0;
  private readonly refs: unknown[] = [];
  private readonly functions: string[] = [];
  private readonly names = new Map<object, string>();
  private readonly obstacles = new Set<string>();

  /** A name for a value. */
  ref(value: unknown): string {
    return `r${this.refs.push(value) - 1}`;
  }

  /** A name for a function, which has `x` to hold the parts of a container. One `subject` has one, which may call itself. */
  define(parameters: string, body: () => string, subject: object = body): string {
    let name = this.names.get(subject);
    if (name === undefined) {
      name = `g${this.names.size}`;
      this.names.set(subject, name);
      const statements = body();
      this.functions.push(`const ${name}=(${parameters})=>{let x;${statements}};`);
    }
    return name;
  }

  /** A name for a variable that keeps its value between calls. */
  variable(): string {
    const name = `f${this.functions.length}`;
    this.functions.push(`var ${name};`);
    return name;
  }

  /** A key that the code reads from plain objects. It must not run if `Object.prototype` has gained that key. */
  key(key: string): string {
    this.unless(`P[${quote(key)}]!==undefined`);
    return quote(key);
  }

  /** Notes a condition under which the code must not run. */
  unless(obstacle: string): void {
    this.obstacles.add(obstacle);
  }

  /** An expression for whether the code so far must not run. */
  isBarred(): string {
    return `(${[...this.obstacles].join('||') || 'false'})`;
  }

  /** The value of an expression, or `null` if code generation is forbidden. */
  run<Result>(expression: string): Result | null {
    const refs = this.refs.map((_, index) => `,r${index}=refs[${index}]`).join('');
    // The serial number keeps V8 from sharing optimized code between equal texts, which makes that code much slower.
    const source = `"use strict";const{Object,Array,Number}=globalThis,P=Object.prototype,proto=Object.getPrototypeOf,isArray=Array.isArray,isFinite=Number.isFinite,isInteger=Number.isInteger,owns=P.hasOwnProperty,isEnumerable=P.propertyIsEnumerable${refs};
${this.functions.join('\n')}
return ${expression}//${serial++}`;
    try {
      return new Function('refs', source)(this.refs);
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof RangeError) throw error;
      CodeBuilder.forbidden = true;
      return null;
    }
  }
}
