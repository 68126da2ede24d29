import type { NewDrift } from '../drift/drift';
import type { Entry } from '../drift/entry';

/**
 * `drifted` means that a value conformed only by drift, and `unreadable` that a mistake in the document kept it from
 * being checked.
 */
export type Verdict = 'passed' | 'drifted' | 'failed' | 'unreadable';

/** What a check could not look at. A client may hide a request's headers or body, or a body may have no schema. */
export const GAPS = ['undescribedBody', 'hiddenRequestHeaders', 'hiddenRequestBody'] as const;
export type Gap = (typeof GAPS)[number];

/** A response as coverage counts it. */
export interface CountedResponse {
  readonly method: string;
  /** The path's template if the path is documented, and otherwise the URL's own path. */
  readonly path: string;
  /** If it is documented, the key under `responses`, such as `200`, `4XX` or `default`. */
  readonly status: string;
  readonly isDocumented: boolean;
}

/** What came of one check against a document. It is filled in as the check goes. */
export class Result {
  verdict: Verdict = 'passed';
  /** Such as `GET /users/{id}`. It is empty where there is none, as for a named schema. */
  operation = '';
  /** `undefined` for the body of a request, and for a named schema. */
  response: CountedResponse | undefined = undefined;
  /** The whole response, as the user gave it. */
  subject: unknown = undefined;
  /** The operation's template after the base path that the URL had, such as `/v1/users/{id}`. */
  fullPath: string | undefined = undefined;
  readonly gaps: Gap[] = [];
  /** The entries that excused something. */
  needed: Set<Entry> | undefined = undefined;
  /** Under the `drift` command, the entries at whose place an assertion checked something. */
  reached: Set<readonly Entry[]> | undefined = undefined;
  /** Under the `drift` command, what an assertion was let pass with, and how often each came. */
  newDrift: Map<NewDrift, number> | undefined = undefined;
  /** Under `coverage --fields`, the places that a conforming body covered. */
  fields: Set<string> | undefined = undefined;
}
