import type { MismatchCode } from '../schema/mismatch';

/** A fault against a JSON Schema or OpenAPI keyword that no Ratify schema stands for. */
export interface KeywordProblem {
  readonly code: MismatchCode;
  readonly keyword: string;
}
