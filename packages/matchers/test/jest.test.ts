import { describeRunner } from './describe-runner.js';
import { eachFails, held, thrown } from './outcomes.js';
import { isAtLeast } from './run-fixtures.js';

// From 30.5 Jest follows each test through its async calls. Only then can a concurrent test hold a failure, and only
// then does it show that an assertion has outlived its test.
const followsTests = isAtLeast('jest', 30, 5);
const inConcurrentTest = followsTests ? held : thrown;

const trailingCalls = [
  'a helper that is not awaited',
  'a timer',
  'row 1',
  'row 2',
  'the body',
  'a listener',
  'a listener written in the test',
];
const onState = ['the state', 'currentlyRunningTest', 'rootDescribeBlock', 'children'];
const onTest = ['errors', 'status', 'concurrent', 'failing', 'parent'];

describeRunner('jest', {
  heading: /^ {2}●(?= )/m,
  failures: {
    'concurrent: slow failure': [inConcurrentTest('slow')],
    'concurrent: quick failure': [inConcurrentTest('quick')],
    'thrown after its test ended': [followsTests ? thrown('ended') : held('ended')],
    'held on every retry': [held('retry')],
    'held with a done callback': [held('done')],
    ...eachFails(
      'shared socket:',
      ['in a listener', 'in a listener that awaits', 'opened by an ordinary test'],
      thrown('shared'),
    ),
    ...eachFails('concurrent trailing call: in', followsTests ? [] : trailingCalls, thrown('a')),
    ...eachFails('internals: without', [...onState, ...onTest], thrown('future')),
  },
});
