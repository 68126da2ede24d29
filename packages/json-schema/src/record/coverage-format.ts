// What test processes record for `ratify-schema coverage`.

import type { Verdict } from '../openapi/context/result';

/** Names the folder of the run. Without it nothing is recorded. */
export const COVERAGE_VARIABLE = 'RATIFY_COVERAGE_DIR';

export type Outcome = Verdict | 'undocumented';
export type CountKey = [documentId: string, outcome: Outcome, method: string, path: string, status: string];

/** What a document says that there is to cover. */
export interface Listing {
  /** The file's URL, or `null` for a document that was passed already parsed. */
  readonly url: string | null;
  /** Tells parsed documents apart, by what verdicts read of them. */
  readonly digest?: string | undefined;
  /** A hash of all of a parsed document, which `coverage.json` has always held. */
  readonly wholeDigest?: string | undefined;
  readonly title: string;
  readonly operations: readonly ListedOperation[];
  /** The paths that lead to a broken `$ref`, so that their operations are unknown. */
  readonly unreadable: readonly string[];
  readonly fields?: FieldMap | undefined;
}

export interface ListedOperation {
  readonly method: string;
  readonly path: string;
  readonly tags: readonly string[];
  readonly summary: string;
  readonly statuses: readonly string[];
}

/** What the command asks of a run. */
export interface CoverageSettings {
  readonly fields?: boolean;
}

export type FieldKind = 'property' | 'value' | 'member';

/** The fields of a document, and which lie beneath which. A group is referred to by its `at`. */
export interface FieldMap {
  /** The groups at the top of each response's body, by a name such as `GET /users 200`. */
  readonly responses: Readonly<Record<string, readonly string[]>>;
  readonly groups: readonly FieldGroup[];
  /** The responses with a mistake in their schemas, behind which there may be more fields. */
  readonly unreadable: readonly string[];
}

/** The `properties`, `enum`, `oneOf` or `anyOf` of one schema. */
export interface FieldGroup {
  /** The place of that keyword. */
  readonly at: string;
  readonly kind: FieldKind;
  /** What people call the schema, as `User.address`, and the named schema or the body that it is part of, as `User`. */
  readonly name: string;
  readonly within: string;
  readonly fields: readonly Field[];
}

export interface Field {
  /** The last step of its place. */
  readonly step: string;
  /** The key, the value as the document lists it, or the member's name. */
  readonly name: string;
  /** The groups directly beneath it, if there are any. */
  readonly beneath?: readonly string[] | undefined;
}

/** A line of the record: places that a conforming body has covered, or that one turned out not to have. */
export interface FieldRecord {
  readonly documentId: string;
  readonly change: 1 | -1;
  readonly places: readonly string[];
}
