import type { Chain } from './claim';

/**
 * Holds a failure while the code that is running now goes on, which is long enough for a trailing call to withdraw it.
 * Runners await every test and hook, so `deliver` is called before they go on. Fake timers leave promises alone.
 */
export function hold(deliver: () => void): Chain {
  let withdrawn = false;
  void Promise.resolve().then(() => {
    if (!withdrawn) deliver();
  });
  return {
    withIndifferentAccess() {
      withdrawn = true;
    },
  };
}
