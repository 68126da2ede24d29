import { CodeBuilder } from '../check/codegen/code-builder';
import { allowsCode, HOT } from '../check/codegen/generated-cache';
import { hasPlainKeys, MOST_LEVELS } from '../check/codegen/lower-node';
import { moveCode, type Step } from '../check/codegen/walked-code';
import { mayBeMissing } from '../schema/may-be-missing';
import type { ArrayNode, Node, ObjectNode } from '../schema/node';
import { COERCIONS } from '../values/coercions';
import { cached } from '../values/collect';
import { isObject } from '../values/kind';
import { convertsNothing, sanitizer } from './sanitize';
import type { Sanitizing } from './sanitizing';

/** Past this many nodes, the rest of a schema is left to `sanitizer`. */
const MOST_NODES = 200;

type Copier = (value: unknown, job: Sanitizing) => object | undefined;

const copiers = /* @__PURE__ */ new WeakMap<Node, Copier | null>();

/** The converted copy of a conforming value, made by generated code. `undefined` if there is none for it. */
export function copyByCode(node: ArrayNode | ObjectNode, value: unknown, job: Sanitizing): object | undefined {
  const { walk } = job;
  if (node.uses < HOT || job.keepsUndeclared || job.isRecursive || walk.settings.loose || !allowsCode(walk))
    return undefined;
  const { depth } = walk;
  const copy = cached(copiers, node, generateCopier)?.(value, job);
  walk.depth = depth;
  return copy;
}

function generateCopier(node: Node): Copier | null {
  // A cycle in the value is found by the containers that `job` has entered, and this code enters none.
  if (CodeBuilder.forbidden || !isSimple(node) || holdsLazy(node)) return null;
  const builder = new CodeBuilder();
  const body = convert(node, [], builder);
  return builder.run(`(x,job)=>{if(${builder.isBarred()})return;const w=job.walk,d=w.depth;let y;${body}return y}`);
}

function isSimple(node: Node): node is ArrayNode | ObjectNode {
  if (node.kind === 'array') return !node.limits?.unique;
  if (node.kind !== 'object' || node.isMap || node.patterns.length > 0 || node.fields.length > MOST_NODES) return false;
  return hasPlainKeys(node) && node.fields.every(({ declaredAs }) => declaredAs === undefined);
}

function holdsLazy(root: Node): boolean {
  const reached = new Set([root]);
  for (const node of reached) {
    if (node.kind === 'lazy') return true;
    for (const part of partsOf(node)) reached.add(part);
  }
  return false;
}

function partsOf(node: Node): readonly Node[] {
  if (node.kind === 'object') return [...node.fields, ...node.patterns].map((entry) => entry.node);
  if ('items' in node) return node.rest ? [...node.items, node.rest] : node.items;
  if ('members' in node) return node.members;
  return 'inner' in node ? [node.inner] : 'item' in node ? [node.item] : [];
}

/** Statements that set `y` to what the node makes of `x`, which lies at the end of the steps. */
function convert(node: Node, steps: readonly Step[], builder: CodeBuilder): string {
  const asUsual = (): string => `{${moveCode(steps)}y=${builder.ref(sanitizer(node))}(${builder.ref(node)},x,job)}`;
  const ofPrimitive = (result: string): string => `if(typeof x==="object"&&x!==null)${asUsual()}else y=${result};`;
  if (convertsNothing(node)) return ofPrimitive('x');
  if (++builder.size > MOST_NODES || steps.length > MOST_LEVELS) return asUsual();
  switch (node.kind) {
    case 'coerce':
      return ofPrimitive(`${builder.ref(COERCIONS[node.to])}(x)`);
    case 'doc':
    case 'message':
    case 'example':
      return convert(node.inner, steps, builder);
    case 'nullable':
      return `if(x===null)y=x;else{${convert(node.inner, steps, builder)}}`;
    case 'optional': {
      const { inner, fallback } = node;
      if (fallback && !isObject(fallback.value))
        return `if(x===undefined)x=${builder.ref(fallback.value)};${convert(inner, steps, builder)}`;
      return `if(x===undefined)${fallback || mayBeMissing(inner) ? asUsual() : 'y=x;'}else{${convert(inner, steps, builder)}}`;
    }
    default:
      return isSimple(node) ? copyContainer(node, steps, builder) : asUsual();
  }
}

function copyContainer(node: ArrayNode | ObjectNode, steps: readonly Step[], builder: CodeBuilder): string {
  const [container, copy, index] = ['c', 'o', 'i'].map((name) => name + steps.length);
  const part = (inner: Node, key: string): string =>
    `x=${container}[${key}];${convert(inner, [...steps, { container, key }], builder)}`;
  if (node.kind === 'array') {
    const loop = `for(let ${index}=0;${index}<${container}.length;${index}++){${part(node.item, index)}${copy}.push(y)}`;
    return `{const ${container}=x,${copy}=[];${loop}y=${copy}}`;
  }
  const keys = node.fields.map(({ key }) => builder.key(key as string));
  const values = node.fields.map((field, at) => `${part(field.node, keys[at])}const ${copy}_${at}=y;`);
  // A literal is the quickest way to make an object, but it cannot leave out a key.
  const hasAll = keys.map((_, at) => `${copy}_${at}!==undefined`).join('&&') || 'true';
  const literal = keys.map((key, at) => `${key}:${copy}_${at}`);
  const some = keys.map((key, at) => `if(${copy}_${at}!==undefined)y[${key}]=${copy}_${at};`);
  return `{const ${container}=x;${values.join('')}if(${hasAll})y={${literal}};else{y={};${some.join('')}}}`;
}
