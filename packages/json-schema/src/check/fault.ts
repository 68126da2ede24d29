import type { Findings, KeywordProblem, Path } from '@ratify/core/adapter';
import type { Rule } from '../rules/rule';
import { type Json, sourceOf } from './json';

/** A fault, ready to be reported. */
export type Fault = (findings: Findings) => void;

/** A part of the value with all the rules that its parents give it. */
export interface Visit {
  readonly value: Json;
  readonly path: Path;
  readonly rules: readonly Rule[];
  readonly isProperty?: boolean;
}

export function fails({ path, value }: Pick<Visit, 'path' | 'value'>, schema: unknown): Fault {
  return (findings) => findings.fails(path, sourceOf(value), schema);
}

export function breaks({ path, value }: Pick<Visit, 'path' | 'value'>, problem: KeywordProblem): Fault {
  return (findings) => findings.breaks(path, sourceOf(value), problem);
}
