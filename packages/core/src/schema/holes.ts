import { builtInName, className, isNative, isPlain } from '../values/kind';
import { HELPER, nodeOf } from './brand';
import { anyOfNode, copyRegExp } from './build';
import { compile } from './compile';
import { bridge, standardOrMatcher, wrapperAdvice } from './foreign';
import type { Node, NodeOf } from './node';

/** The names of the constructors that are holes. Any other function in expected data is compared by identity. */
export const HOLE_TYPE: RegExp = /^(?:String|Number|Boolean|BigInt|Array|Object|Date)$/;

/** The node for a hole: a part of expected data that judges the value there, and is not compared with it. */
export function holeNode(part: object): Node | undefined {
  // `compile` also refuses what was meant as a schema but cannot run, such as a helper that was not called.
  if (nodeOf(part) || wrapperAdvice(part) || (typeof part === 'function' && isType(part))) return compile(part);
  const isInstance = typeof part === 'object' && !isPlain(part) && !Array.isArray(part);
  const foreign = (isInstance && bridge(part)) || standardOrMatcher(part);
  if (foreign) return foreign.kind === 'asymmetric' ? { ...foreign, isHole: true } : foreign;
  if (!isInstance || builtInName(part) !== 'RegExp' || part.constructor.name !== 'RegExp') return undefined;
  const regexp = copyRegExp(part as RegExp);
  return anyOfNode([
    { kind: 'pattern', regexp },
    { kind: 'same', value: regexp },
  ]);
}

function isType(fn: { readonly name: string }): boolean {
  return HELPER in fn || fn === Date || (HOLE_TYPE.test(className(fn)) && isNative(fn));
}

/** A regexp as a hole also takes an equal regexp. In words and in JSON, only its pattern counts. */
export function patternOfHole(node: Node): NodeOf<'pattern'> | undefined {
  if (node.kind !== 'anyOf') return undefined;
  const [first, second] = node.members;
  return first?.kind === 'pattern' && second?.kind === 'same' && second.value === first.regexp ? first : undefined;
}
