import { expect } from 'vitest';
import { describeRunner } from './describe-runner.js';
import { held, thrown } from './outcomes.js';

// Only a Jest that follows each test through its async calls can hold a failure in a concurrent test, or tell that an
// assertion has outlived its test.
const heldOrThrown = (key) => expect.toBeOneOf([held(key), thrown(key)]);

describeRunner('jest', {
  heading: /^ {2}●(?= )/m,
  failures: {
    'concurrent: slow failure': [heldOrThrown('slow')],
    'concurrent: quick failure': [heldOrThrown('quick')],
    'thrown after its test ended': [heldOrThrown('ended')],
    'held on every retry': [held('retry')],
    'held with a done callback': [held('done')],
  },
});
