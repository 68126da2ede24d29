import type { Literal, Options } from '@ratify/core';

/** What one assertion says. */
export interface Claim {
  readonly value: unknown;
  readonly schema: Literal;
  readonly options: Options | undefined;
  readonly negated: boolean;
}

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
