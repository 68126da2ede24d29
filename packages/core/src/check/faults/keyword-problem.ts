import type { MismatchCode } from '../../schema/mismatch';

/** How to speak of a subschema: by its name, as a Ratify schema's label, by the keys it requires, or by its keywords. */
export type Mention =
  | { readonly name: string }
  | { readonly label: string }
  | { readonly keys: readonly string[] }
  | { readonly keywords: object | boolean };

/** `count` is on the wrong side of `limit`. */
interface Miscount {
  readonly count: number;
  readonly limit: number;
}

/** A fault against a JSON Schema or OpenAPI keyword that no Ratify schema stands for. */
export type KeywordProblem = { readonly code: MismatchCode } & (
  | {
      readonly keyword:
        | 'false'
        | 'readOnly'
        | 'writeOnly'
        | 'noBody'
        | 'emptyObjectAsBody'
        | 'notJson'
        | 'cycle'
        | 'repeatedKey'
        | 'ormRow';
    }
  | { readonly keyword: 'not' | 'propertyNames'; readonly schema: Mention }
  | { readonly keyword: 'anyOf' | 'oneOf'; readonly members: readonly Mention[] }
  | ({ readonly keyword: 'contains'; readonly schema: Mention } & Miscount)
  | ({ readonly keyword: 'propertyCount' } & Miscount)
  | { readonly keyword: 'dependentRequired'; readonly by: string }
  /** A bound or an `enum` of integers that are too long for a number. */
  | { readonly keyword: 'digits'; readonly expected: string }
  | { readonly keyword: 'style'; readonly example: string }
  /** The value is the media type that a part of a form was sent as. */
  | { readonly keyword: 'partType'; readonly documented: readonly string[] }
  | { readonly keyword: 'format'; readonly format: string; readonly ofIntegers?: boolean }
  | { readonly keyword: 'ambiguousKeys'; readonly keys: readonly unknown[] }
  | { readonly keyword: 'unreadable'; readonly error: unknown }
);
