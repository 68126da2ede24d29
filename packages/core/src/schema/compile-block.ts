import { compile } from './compile';
import type { Node, RulesNode } from './node';

/** Compiles what stands where a rule block may: there, a function that would be a predicate is a block. */
export function compileBlockOrSchema(literal: unknown): Node {
  const node = compile(literal);
  return typeof literal === 'function' && node.kind === 'predicate'
    ? { kind: 'rules', block: literal as RulesNode['block'] }
    : node;
}
