import { describeRunner } from './describe-runner.js';
import { held, thrown } from './outcomes.js';
import { isAtLeast } from './run-fixtures.js';

// From 30.5 Jest follows each test through its async calls. Only then can a concurrent test hold a failure, and only
// then does it show that an assertion has outlived its test.
const followsTests = isAtLeast('jest', 30, 5);
const inConcurrentTest = followsTests ? held : thrown;

describeRunner('jest', {
  heading: /^ {2}●(?= )/m,
  failures: {
    'concurrent: slow failure': [inConcurrentTest('slow')],
    'concurrent: quick failure': [inConcurrentTest('quick')],
    'thrown after its test ended': [followsTests ? thrown('ended') : held('ended')],
    'held on every retry': [held('retry')],
    'held with a done callback': [held('done')],
  },
});
