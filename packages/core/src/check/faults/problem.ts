import type { MismatchCode, Wording } from '../../schema/mismatch';
import type { Lengths, Node } from '../../schema/node';
import type { Path } from '../../values/path';
import type { Secrets } from '../../values/secrets';
import type { Settings } from '../walk/settings';
import type { KeywordProblem } from './keyword-problem';
import type { ResponseProblem } from './response-problem';

/** Why an object may not have a key, which decides the hint. */
export interface ExtraKeyReason {
  /** Whether the schema itself rejects the key. Otherwise the `extraKeys` option does. */
  readonly bySchema: boolean;
  /** Set if the schema does name the key: to forbid it, or in a subschema other than the closed one. */
  readonly named?: 'forbidden' | 'elsewhere';
}

/** What kind of fault it is, with the details that its mismatch will give. */
export type Problem = { readonly code: MismatchCode } & (
  | { readonly is: 'unmet'; readonly node: Node }
  | {
      readonly is: 'size';
      readonly limits: Lengths;
      readonly size: number;
      readonly unit: 'item' | 'character' | 'key';
    }
  | { readonly is: 'duplicate'; readonly first: number; readonly sanitized?: boolean }
  | {
      readonly is: 'missing-item';
      readonly node: Node;
      /** In a list by position, the index at which the item belongs. */
      readonly at?: number;
      /** In `unordered`: some items fit this member, but other members took them. */
      readonly contested?: boolean;
      /** In `unordered`: the indexes of the rows that come nearest. */
      readonly nearest?: readonly number[];
    }
  | { readonly is: 'extra-item' }
  | { readonly is: 'missing'; readonly node: Node; readonly found?: unknown }
  | ({ readonly is: 'extra'; readonly meant?: unknown } & ExtraKeyReason)
  | { readonly is: 'ambiguous'; readonly keys: readonly unknown[]; readonly inSchema: boolean }
  | { readonly is: 'invalid-key'; readonly node: Node }
  | { readonly is: 'order'; readonly wanted: readonly unknown[]; readonly held: readonly unknown[] }
  | {
      readonly is: 'choice';
      readonly count: number;
      readonly keys: readonly unknown[];
      readonly held: readonly unknown[];
    }
  | { readonly is: 'threw'; readonly error: unknown; readonly node?: Node }
  | { readonly is: 'said'; readonly text: string; readonly node: Node }
  | { readonly is: 'keyword'; readonly keyword: KeywordProblem }
  /** `stopsAt` is the depth of the response, if this fault kept the rest of it from being checked. */
  | { readonly is: 'response'; readonly response: ResponseProblem; readonly stopsAt?: number }
);

/** Something wrong in a value, as data: its problem, where it was found, and how the user wants it worded. */
export interface Fault {
  readonly problem: Problem;
  readonly path: Path;
  readonly dataKeys: readonly boolean[] | undefined;
  readonly actual: unknown;
  /** In a report, an `actual` that is an object, as it printed when the fault was found. */
  readonly shown: string | undefined;
  readonly parent: unknown;
  /** How many faults were found before this one. */
  readonly order: number;
  readonly rule: string | undefined;
  readonly wording: Wording | undefined;
  readonly settings: Settings;
  /** A fault holds the value as it is. `withoutSecrets` takes these out, before anything is worded or stored. */
  readonly secrets: Secrets;
}
