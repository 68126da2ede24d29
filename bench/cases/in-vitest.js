import 'ratify-schema/vitest';
import { expect, test } from 'vitest';
import { raceAssertions } from './race-assertions.js';

test('a passing assertion', () => raceAssertions(expect), 120_000);
