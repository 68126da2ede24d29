import type { Forbidden } from '../rules/rule';

/** What is asked of a value beyond the schema's own keywords. */
export interface Policy {
  /** `extraKeys: 'reject'`. */
  readonly rejectsExtra: boolean;
  readonly forbidden: Forbidden | undefined;
  /** `strict`: where keys are described and no type is named, the value must be an object. */
  readonly impliesObjects: boolean;
}

const POLICIES = [undefined, 'readOnly' as const, 'writeOnly' as const].flatMap((forbidden) =>
  [false, true].flatMap((rejectsExtra) =>
    [false, true].map((impliesObjects): Policy => ({ rejectsExtra, forbidden, impliesObjects })),
  ),
);

/** One object for one policy, so that it can be the key of a cache. */
export function policyOf(rejectsExtra: boolean, forbidden: Forbidden | undefined, impliesObjects: boolean): Policy {
  return POLICIES.find(
    (policy) =>
      policy.rejectsExtra === rejectsExtra &&
      policy.forbidden === forbidden &&
      policy.impliesObjects === impliesObjects,
  ) as Policy;
}

export const NO_POLICY = policyOf(false, undefined, false);
