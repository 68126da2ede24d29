import { allOfNode, anyOfNode } from './build';
import type { AllOfNode, Node } from './node';
import { mergePieces } from './pool-merge';
import { declaresKeys, expose, type Piece, withKeyOptions } from './pool-pieces';
import { resolve } from './resolve';

/** With more combinations of alternatives than this, an `allOf` is multiplied out only for one value at a time. */
export const MOST_COMBINATIONS = 1024;

export interface Pooling {
  /** None if there is nothing to pool. */
  readonly pieces: readonly Piece[];
  /** How many ways there are to take a branch of each union. 1 unless there are several unions. */
  readonly combinations: number;
  /** Whether the members are ready to merge but read keys in different ways, so that only a value can pair their keys. */
  readonly mixesKeyOptions: boolean;
}

const NOTHING: Pooling = { pieces: [], combinations: 1, mixesKeyOptions: false };

/**
 * An equivalent node in which the members that are objects are one object, so that none calls another's keys extra.
 * Unions of objects are multiplied out first. If the result is again an `allOf`, its members are checked one by one.
 * Members that mix key options all get the loosest, which will do for a description but not for a verdict.
 */
export function pool(node: AllOfNode): Node {
  node.pooled ??= poolMembers(node);
  return node.pooled;
}

export function poolingOf(node: AllOfNode): Pooling {
  node.plan ??= node.pooled === node || node.members.filter(declaresKeys).length < 2 ? NOTHING : plan(node);
  return node.plan as Pooling;
}

function plan({ members }: AllOfNode): Pooling {
  const pieces = members.flatMap((member) => (declaresKeys(member) ? expose(member) : [{ node: member }]));
  const unions = pieces.filter(isUnion);
  const modes = keyedAmong(pieces).map(
    ({ keyOptions }) => `${keyOptions?.indifferentAccess} ${keyOptions?.ignoreKeyCase}`,
  );
  return {
    pieces,
    combinations: unions.length < 2 ? 1 : unions.reduce((product, { node }) => product * countBranches(node), 1),
    mixesKeyOptions: new Set(modes).size > 1 && !pieces.some(mustWrapOthers),
  };
}

export function isUnion({ node }: Piece): boolean {
  return node.kind === 'anyOf' && declaresKeys(node);
}

/**
 * Whether it is a union or a transform. The other members must be moved inside such a piece before they can be merged.
 */
function mustWrapOthers(piece: Piece): boolean {
  return isUnion(piece) || (piece.node.kind === 'transform' && declaresKeys(piece.node));
}

function keyedAmong(pieces: readonly Piece[]): Piece[] {
  return pieces.filter(({ node }) => node.kind === 'object' || node.kind === 'record');
}

function countBranches(node: Node): number {
  if (!declaresKeys(node)) return 1;
  if (node.kind === 'lazy') return countBranches(resolve(node));
  if (node.kind === 'anyOf') return node.members.reduce((sum, member) => sum + countBranches(member), 0);
  if (node.kind === 'allOf') return node.members.reduce((product, member) => product * countBranches(member), 1);
  return 'inner' in node ? countBranches(node.inner) + Number(node.kind === 'nullable' || node.kind === 'optional') : 1;
}

function poolMembers(node: AllOfNode): Node {
  if (node.members.length === 1) return node.members[0];
  const { pieces, mixesKeyOptions } = poolingOf(node);
  if (pieces.length === 0) return node;

  const outer = pieces.find(mustWrapOthers);
  const replacing = (member: Node): Node =>
    allOfNode(pieces.map((piece) => (piece === outer ? member : withKeyOptions(piece.node, piece.keyOptions))));
  if (outer?.node.kind === 'anyOf') return anyOfNode(outer.node.members.map(replacing));
  if (outer?.node.kind === 'transform') return { ...outer.node, inner: replacing(outer.node.inner) };

  const given = keyedAmong(pieces).map(({ keyOptions }) => keyOptions);
  if (!mixesKeyOptions) return mergePieces(pieces, given[0]);
  const turnedOn = given.flatMap((options) => Object.entries(options ?? {}).filter(([, isOn]) => isOn));
  return mergePieces(pieces, Object.assign({}, ...given, Object.fromEntries(turnedOn)));
}
