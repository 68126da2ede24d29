import 'ratify-schema/jest';
import { expect, test } from '@jest/globals';
import { raceAssertions } from './race-assertions.js';
import { raceResponses } from './race-responses.js';

// Vitest has this one built in.
expect.extend({
  toBeOneOf(value, members) {
    return { pass: members.some((member) => this.equals(value, member)), message: () => '' };
  },
});

const run = process.env.BENCH_SCHEMA === 'api' ? raceResponses : raceAssertions;

test('a passing assertion', () => run(expect), 120_000);
