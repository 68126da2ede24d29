/** What `toConformToSchema` returns in Vitest and Jest. */
export interface Chain {
  /**
   * Makes the assertion again with the `indifferentAccess` option, in place of the strict one.
   *
   * @example
   * const headers = new Headers({ etag: 'v1' });
   * expect(headers).toConformToSchema({ etag: String }).withIndifferentAccess();
   */
  withIndifferentAccess(): void;
}

/**
 * Puts off a failure until the next microtask, and gives a function by which a trailing call withdraws it. A runner
 * awaits every test and hook, so `deliver` is called before it moves on. Fake timers do not delay promises.
 */
export function hold(deliver: () => void): () => void {
  let withdrawn = false;
  void nativePromise().then(() => {
    if (!withdrawn) deliver();
  });
  return () => {
    withdrawn = true;
  };
}

/** A resolved promise of the engine's own. The global `Promise` may be a library's, which calls back after the test. */
export async function nativePromise(): Promise<void> {}
