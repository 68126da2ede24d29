// What the adapters for test runners build on. It is not public, and may change in any release.

export { type Judgement, judge, label, withIndifference } from './api/judge';
export { watchedCalls } from './http/failed-calls';
export { cannotHoldNote } from './runners/cannot-hold-note';
export { type GuardedChai, guardChai, whenSettled } from './runners/chai';
export { keepWholeInMocha } from './runners/mocha';
