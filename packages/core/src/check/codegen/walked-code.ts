import type { PredicateNode } from '../../schema/node';
import { quote } from '../../values/text';
import { judgeAnswer } from '../walk/check-function';
import { checkSafely } from '../walk/checker';
import type { Walk } from '../walk/walk';
import type { Writer } from './generate';
import type { Shape } from './shape';

// The user's functions must run once each, so they stay out of the code that may be given up and tried again. For each
// item of a list, that code goes first. If it passes, the code here hands the walk the parts that it left out.
// In both, `w` is the walk, `d` its depth at the list, and `ok` the verdict so far.

/** A step into a container, as the expressions for the container and for the key. */
export interface Step {
  readonly container: string;
  readonly key: string;
}

/** Statements that put the walk at the end of some steps. */
export function moveCode(steps: readonly Step[]): string {
  const moves = steps.map(({ container, key }, at) => `w.parents[d+${at}]=${container};w.keys[d+${at}]=${key};`);
  return `${moves.join('')}w.depth=d+${steps.length};`;
}

/** Whether a shape leaves some part to the walk. */
export function hasWalked(shape: Shape): boolean {
  if (shape.kind === 'every') return shape.members.some(hasWalked);
  if (shape.kind === 'branch') return hasWalked(shape.unmet);
  if (shape.kind === 'fields') return shape.fields.some((field) => hasWalked(field.shape));
  return shape.kind === 'items' ? [...shape.first, shape.rest].some(hasWalked) : shape.kind === 'walked';
}

/** Writes the code that visits the `walked` parts of a value that has passed the rest of its shape. */
export class WalkedWriter {
  constructor(
    private readonly writer: Writer,
    /** The depth at which the list is expected. The code is right at any other too, but slower. */
    private readonly depth: number,
  ) {}

  /** Statements for the variable `x`, which lies at the end of the steps. */
  code(shape: Shape, steps: readonly Step[]): string {
    if (!hasWalked(shape)) return '';
    const { builder } = this.writer;
    const [container, index] = [`c${steps.length}`, `i${steps.length}`];
    const part = (inner: Shape, key: string): string => this.code(inner, [...steps, { container, key }]);
    switch (shape.kind) {
      case 'every':
        return shape.members.map((member) => this.code(member, steps)).join('');
      case 'branch':
        return `if(!${this.writer.code(shape.test, 'x')}){${this.code(shape.unmet, steps)}}`;
      case 'fields': {
        const visits = shape.fields
          .filter((field) => hasWalked(field.shape))
          .map(({ key, shape }) => `if((x=${container}[${quote(key)}])!==undefined){${part(shape, quote(key))}}`);
        return `{const ${container}=x;${visits.join('')}}`;
      }
      case 'items': {
        const cases = shape.first.map((item, at) => `case ${at}:${part(item, index)}break;`);
        const visit = `x=${container}[${index}];switch(${index}){${cases.join('')}default:${part(shape.rest, index)}}`;
        return `{const ${container}=x;for(let ${index}=0;${index}<${container}.length;${index}++){${visit}}}`;
      }
      default: {
        const { node } = shape as Shape & { kind: 'walked' };
        if (node.kind === 'predicate') return this.predicate(node, steps);
        return reportCode(steps, `${builder.ref(checkSafely)}(${builder.ref(node)},x,w)`);
      }
    }
  }

  /** The walk is moved only for a "no". A path of a known length costs nothing if the predicate does not read it. */
  private predicate(node: PredicateNode, steps: readonly Step[]): string {
    const { builder } = this.writer;
    const keys = steps.map(({ key }) => key);
    const outer = Array.from({ length: this.depth }, (_, at) => `w.keys[${at}]`);
    const path = `d===${this.depth}?[${[...outer, ...keys]}]:[...w.keys.slice(0,d),${keys}]`;
    const call = `${builder.ref(node.test)}(x,{path:${path},parent:${steps.at(-1)?.container},root:w.root})`;
    const threw = (error: unknown, value: unknown, walk: Walk): false => walk.threw(error, walk.depth, value, node);
    return (
      `w.placeReads++;y=true;try{y=${call}}catch(e){${reportCode(steps, `${builder.ref(threw)}(e,x,w)`)}}` +
      `if(y!==true){${reportCode(steps, `${builder.ref(judgeAnswer)}(${builder.ref(node)},y,x,w)`)}}`
    );
  }
}

/** Statements that move the walk and take a verdict from it. Unless faults are wanted, a "no" ends the function. */
export function reportCode(steps: readonly Step[], verdict: string): string {
  return `${moveCode(steps)}if(!${verdict}){if(w.faults===undefined)return false;ok=false}`;
}
