import { cached } from '@ratify/core/engine';
import type { Forbidden } from '../rules/rule';

/** What is asked of a value beyond the schema's own keywords. */
export interface Policy {
  /** `extraKeys: 'reject'`. */
  readonly rejectsExtra: boolean;
  readonly forbidden: Forbidden | undefined;
  /** Where keys or items are described and no type is named, the value must be an object or an array. */
  readonly impliesTypes: boolean;
}

const policies = new Map<string, Policy>();

/** One object for one policy, so that it can be the key of a cache. */
export function policyOf(rejectsExtra: boolean, forbidden: Forbidden | undefined, impliesTypes: boolean): Policy {
  const policy = { rejectsExtra, forbidden, impliesTypes };
  return cached(policies, `${rejectsExtra} ${forbidden} ${impliesTypes}`, () => policy);
}

export const NO_POLICY = policyOf(false, undefined, false);
