import { copy } from '../values/copy';
import { isClass } from '../values/is-class';
import { builtInName, isNative, isObject, isPlain, isThenable } from '../values/kind';
import { limitDepth } from '../values/limit';
import { showPath, toStep } from '../values/path';
import { enumerableKeys } from '../values/property';
import { HELPER, nodeOf } from './brand';
import { anyOfNode, arrayNode, constNode, copyRegExp, objectNode, TYPES } from './build';
import { exampleNode } from './example';
import { bridge, standardOrMatcher, wrapperAdvice } from './foreign';
import type { Class, Field, Node, PredicateNode, RulesNode, TypeName } from './node';
import { SchemaError } from './schema-error';

/**
 * Containers are remembered only after this many have been compiled. That still finds cycles, and costs a small literal
 * nothing.
 */
const UNTRACKED = 100;

const LIST_OF_DATA =
  'brackets mean a list of any length, so around a fixed value they also accept the empty list. For just that item ' +
  'write equal([…]), for a list that has it contains(…), and for any number of it array(…)';

interface Progress {
  readonly path: unknown[];
  containers: number;
  done: Map<object, Node> | undefined;
  readonly open: object[];
}

/** Turns what the user wrote into nodes. */
export function compile(literal: unknown): Node {
  return compilePart(literal, { path: [], containers: 0, done: undefined, open: [] }, 0);
}

function compilePart(literal: unknown, progress: Progress, depth: number): Node {
  if (literal === String) return TYPES.String;
  if (literal === Number) return TYPES.Number;
  if (literal === Boolean) return TYPES.Boolean;
  if (literal === undefined) {
    throw mistake(progress, depth, 'undefined is not a schema. Look for a mistyped name, or use optional(…) or absent');
  }
  if (typeof literal === 'function') return compileFunction(literal, progress, depth);
  if (!isObject(literal)) return constNode(literal);
  const isArray = Array.isArray(literal);
  const whole = isArray ? undefined : compileWhole(literal, progress, depth);
  if (whole) return whole;

  progress.open[depth] = literal;
  const known = ++progress.containers > UNTRACKED ? track(literal, progress, depth) : undefined;
  if (known) return known;
  let node: Node;
  if (isArray) {
    const members: Node[] = [];
    for (let index = 0; index < literal.length; index++) {
      limitDepth(depth + 1);
      progress.path[depth] = index;
      members.push(compilePart(literal[index], progress, depth + 1));
    }
    if (members.length === 1 && isData(members[0]) && !nodeOf(literal[0])) throw mistake(progress, depth, LIST_OF_DATA);
    if (members.length === 0) node = { kind: 'tuple', items: members, rest: undefined };
    else node = members.length === 1 ? arrayNode(members[0]) : anyOfNode(members, true);
  } else {
    const map = isPlain(literal) ? undefined : (literal as Map<unknown, unknown>);
    const keys: unknown[] = map ? [...map.keys()] : enumerableKeys(literal);
    const fields: Field[] = [];
    for (let index = 0; index < keys.length; index++) {
      limitDepth(depth + 1);
      const key = keys[index];
      progress.path[depth] = key;
      const part = map ? map.get(key) : (literal as Record<string, unknown>)[key as string];
      fields.push({ key, node: compilePart(part, progress, depth + 1) });
    }
    node = objectNode(fields, map && { isMap: true });
  }
  progress.done?.set(literal, node);
  return node;
}

/** Whether it is made only of constants and asymmetric matchers, as what `toEqual` takes is. */
export function isData(node: Node): boolean {
  if (node.kind === 'object') {
    return !node.extraKeys && node.patterns.length === 0 && node.fields.every((field) => isData(field.node));
  }
  if (node.kind === 'tuple') return node.items.length === 0 && !node.rest;
  return node.kind === 'const' || node.kind === 'same' || node.kind === 'asymmetric';
}

function track(literal: object, progress: Progress, depth: number): Node | undefined {
  const open = progress.open;
  if (open.indexOf(literal) < depth) {
    const first = open.findIndex((container, index) => open.indexOf(container) < index);
    throw mistake(progress, first, 'the schema contains itself. Refer to it with lazy(() => …)');
  }
  progress.done ??= new Map();
  return progress.done.get(literal);
}

/** The node for an object that is not a plain object or a Map of schemas. */
function compileWhole(literal: object, progress: Progress, depth: number): Node | undefined {
  const own = nodeOf(literal);
  if (isPlain(literal)) {
    if (own) throw mistake(progress, depth, 'a Schema was spread into an object. Spread its literal, or use allOf(…)');
    return compileForeign(literal, progress, depth);
  }
  const known = own ?? bridge(literal) ?? compileForeign(literal, progress, depth);
  if (known) return known;
  const name = literal instanceof RegExp ? 'RegExp' : builtInName(literal);
  if (name === 'RegExp') return { kind: 'pattern', regexp: copyRegExp(literal as RegExp) };
  if (name === 'Map') return undefined;
  if (isThenable(literal)) throw mistake(progress, depth, 'a promise is not a schema. Await it first');
  if (name !== 'Set') return { kind: 'same', value: copy(literal) };
  const members = [...(literal as Set<unknown>)];
  if (members.length === 0) throw mistake(progress, depth, 'an empty Set accepts nothing. Give it a member');
  return anyOfNode(
    members.map((member) => (Object(member) === member ? exampleNode('equal', member, {}) : constNode(member))),
  );
}

function compileForeign(literal: object, progress: Progress, depth: number): Node | undefined {
  const node = standardOrMatcher(literal);
  const advice = node ? undefined : wrapperAdvice(literal);
  if (advice) throw mistake(progress, depth, advice);
  return node;
}

function compileFunction(fn: { readonly name: string }, progress: Progress, depth: number): Node {
  if (Object.hasOwn(TYPES, fn.name) && isNative(fn)) return TYPES[fn.name as TypeName];
  const foreign = compileForeign(fn, progress, depth);
  if (foreign) return foreign;
  if (HELPER in fn) throw mistake(progress, depth, `${fn.name} is a helper, not a schema. Call it: ${fn.name}(…)`);
  if (isClass(fn)) return { kind: 'instance', of: fn as Class };
  if (/^(?:Async|Generator)/.test(Reflect.get(fn, Symbol.toStringTag) ?? '')) {
    throw mistake(progress, depth, 'an async function or a generator cannot give a verdict. Use a plain function');
  }
  return { kind: 'predicate', test: fn as PredicateNode['test'] };
}

function mistake(progress: Progress, depth: number, text: string): SchemaError {
  return new SchemaError(`Invalid schema at ${showPath(progress.path.slice(0, depth).map(toStep))}: ${text}.`);
}

/** Compiles what stands where a rule block may: there, a function that would be a predicate is a block. */
export function compileBlockOrSchema(literal: unknown): Node {
  const node = compile(literal);
  const isBlock = typeof literal === 'function' && node.kind === 'predicate';
  return isBlock ? { kind: 'rules', block: literal as RulesNode['block'] } : node;
}
