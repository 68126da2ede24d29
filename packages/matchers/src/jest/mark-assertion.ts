import { expect } from '@jest/globals';
import type { MarkAssertion } from '../asymmetric-matcher';

export const markAssertion: MarkAssertion = () => {
  const { currentTestName, assertionCalls } = expect.getState();
  return () => {
    const now = expect.getState();
    // Jest counts an assertion after it has compared the values, and before it prints them.
    const since = now.assertionCalls - assertionCalls;
    return now.currentTestName === currentTestName && (since === 0 || since === 1);
  };
};
