import type { Node } from '../../schema/node';
import { quote } from '../../values/text';
import { judgeAnswer } from '../walk/check-function';
import { checkSafely } from '../walk/checker';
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

/**
 * The body of a function of the list `v`. Each item is passed by code, apart from its `walked` parts, or else is handed
 * whole to the walk. The list is expected at `depth`. The code is right at any other too, but slower.
 */
export function itemsBody(item: Node, itemShape: Shape, writer: Writer, depth: number): string {
  const { builder } = writer;
  const check = (node: Node, steps: readonly Step[]): string =>
    reportCode(steps, `${builder.ref(checkSafely)}(${builder.ref(node)},x,w)`);
  const blame = (node: Node | undefined, steps: readonly Step[]): string =>
    reportCode(steps, `w.threw(e,w.depth,x,${builder.ref(node)})`);

  /** Statements that visit the `walked` parts of the variable `x`, which lies at the end of the steps. */
  const visit = (shape: Shape, steps: readonly Step[]): string => {
    if (!hasWalked(shape)) return '';
    const [container, index] = [`c${steps.length}`, `i${steps.length}`];
    const part = (inner: Shape, key: string): string => visit(inner, [...steps, { container, key }]);
    switch (shape.kind) {
      case 'every':
        return shape.members.map((member) => visit(member, steps)).join('');
      case 'branch':
        return `if(!${writer.code(shape.test, 'x')}){${visit(shape.unmet, steps)}}`;
      case 'fields': {
        const visits = shape.fields
          .filter((field) => hasWalked(field.shape))
          .map(({ key, shape }) => `if((x=${container}[${quote(key)}])!==undefined){${part(shape, quote(key))}}`);
        return `{const ${container}=x;${visits.join('')}}`;
      }
      case 'items': {
        const cases = shape.first.map((inner, at) => `case ${at}:${part(inner, index)}break;`);
        const each = `x=${container}[${index}];switch(${index}){${cases.join('')}default:${part(shape.rest, index)}}`;
        return `{const ${container}=x;for(let ${index}=0;${index}<${container}.length;${index}++){${each}}}`;
      }
    }
    const { node } = shape as Shape & { kind: 'walked' };
    if (node.kind !== 'predicate') return check(node, steps);
    // The walk is moved only for a "no". A path of a known length costs nothing if the predicate does not read it.
    const keys = steps.map(({ key }) => key);
    const outer = Array.from({ length: depth }, (_, at) => `w.keys[${at}]`);
    const path = `d===${depth}?[${[...outer, ...keys]}]:[...w.keys.slice(0,d),${keys}]`;
    const call = `${builder.ref(node.test)}(x,{path:${path},parent:${steps.at(-1)?.container},root:w.root})`;
    const judged = reportCode(steps, `${builder.ref(judgeAnswer)}(${builder.ref(node)},y,x,w)`);
    return `w.placeReads++;y=true;try{y=${call}}catch(e){${blame(node, steps)}}if(y!==true){${judged}}`;
  };

  const steps = [{ container: 'v', key: 'i' }];
  const passes = writer.code(itemShape, 'x');
  // A loop that does nothing else is optimized better, so it runs over the items that need no more.
  const skip = (): string => `try{for(;i<v.length;i++){x=v[i];if(!${passes})break}}catch{}return i`;
  const next = hasWalked(itemShape) ? 'i' : `(i=${builder.define('v,n,w,i', skip)}(v,n,w,i))`;
  return (
    `const d=w.depth,n=0;let ok=true;for(let i=0;${next}<v.length;i++){let x,y=false;` +
    `try{x=v[i]}catch(e){${blame(undefined, steps)}continue}try{y=${passes}}catch{}` +
    `if(y){${visit(itemShape, steps)}}else{${check(item, steps)}}}return ok`
  );
}

/** Statements that move the walk and take a verdict from it. Unless faults are wanted, a "no" ends the function. */
function reportCode(steps: readonly Step[], verdict: string): string {
  return `${moveCode(steps)}if(!${verdict}){if(w.faults===undefined)return false;ok=false}`;
}
