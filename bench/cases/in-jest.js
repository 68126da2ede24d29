import 'ratify-schema/jest';
import { expect, test } from '@jest/globals';
import { raceAssertions } from './race-assertions.js';

// Vitest has this one built in.
expect.extend({
  toBeOneOf(value, members) {
    return { pass: members.some((member) => this.equals(value, member)), message: () => '' };
  },
});

test('a passing assertion', () => raceAssertions(expect), 120_000);
