import { quote } from '../../values/text';

let forbidden = false;

/** JavaScript under construction. Nothing of the user's gets into it but through `ref` and `quote`. */
export class CodeBuilder {
  /** How many nodes have gone into it. */
  size = 0;
  private readonly refs: unknown[] = [];
  private readonly functions: string[] = [];
  private readonly keys = new Set<string>();

  /** Whether code generation has been refused here, as under a content security policy. */
  static get forbidden(): boolean {
    return forbidden;
  }

  /** A name for a value. */
  ref(value: unknown): string {
    return `r${this.refs.push(value) - 1}`;
  }

  /** A name for a function of `v`, with `x` to hold its parts. Some are also given `up`, the containers around `v`. */
  define(body: string): string {
    const name = `f${this.functions.length}`;
    this.functions.push(`const ${name}=(v,up)=>{let x;${body}};`);
    return name;
  }

  /** A name for a variable that keeps its value between calls. */
  variable(): string {
    const name = `f${this.functions.length}`;
    this.functions.push(`var ${name};`);
    return name;
  }

  /** A key that the code reads from plain objects. */
  key(key: string): string {
    this.keys.add(quote(key));
    return quote(key);
  }

  /** A function of `v` that gives `result`, or `otherwise` if it throws or if `Object.prototype` has gained a key it reads. */
  entry(result: string, otherwise: string): string {
    const polluted = [...this.keys].map((key) => `P[${key}]!==undefined`).join('||') || 'false';
    return `v=>{try{return ${polluted}?${otherwise}:${result}}catch{return ${otherwise}}}`;
  }

  /** The value of an expression, or `null` if code generation is forbidden. */
  run<Result>(expression: string): Result | null {
    const refs = this.refs.map((_, index) => `,r${index}=refs[${index}]`).join('');
    const source = `"use strict";const P=Object.prototype,proto=Object.getPrototypeOf,isArray=Array.isArray,isFinite=Number.isFinite,isInteger=Number.isInteger,owns=P.hasOwnProperty${refs};
${this.functions.join('\n')}
return ${expression}`;
    try {
      return new Function('refs', source)(this.refs);
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof RangeError) throw error;
      forbidden = true;
      return null;
    }
  }
}
