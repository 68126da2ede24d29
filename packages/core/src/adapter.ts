// What the other Ratify packages build on. It is not public, and may change in any release.

export { type GuardedChai, guardChai, whenSettled } from './api/guard-chai';
export { type Judgement, judge, label, withIndifference } from './api/judge';
export { externalSchema } from './api/make-schema';
export { generateJsonCheck, type ShapeCheck } from './check/codegen/generate';
export { ALWAYS, type Enclosing, every, NEVER, type Shape, some } from './check/codegen/shape';
export type { KeywordProblem, Mention } from './check/faults/keyword-problem';
export { ORM_ROW } from './check/faults/keyword-problem';
export type { Refusal } from './check/faults/problem';
export type { ExternalEngine, ExternalSettings, Findings, Note } from './check/foreign/external-engine';
export type { Tally } from './check/walk/tally';
export { cannotHoldNote } from './report/message';
export { keepWholeInMocha } from './report/mocha';
export { printFunction } from './report/print-value';
export { checkOptionNames } from './schema/option-names';
export { unlessFatal } from './schema/schema-error';
export { deepEqual } from './values/deep-equal';
export { duplicates } from './values/duplicates';
export { FORMATS } from './values/formats';
export { openKeyed } from './values/keyed';
export { isPlain, isRecord } from './values/kind';
export { limitDepth, withoutOverflow } from './values/limit';
export { isMultiple } from './values/numbers';
export { isOrmRow } from './values/orm-row';
export type { Path } from './values/path';
export { show } from './values/show';
export { foldCase, nearest } from './values/spelling';
export { codePoints, quote, reveal } from './values/text';
