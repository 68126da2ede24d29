import type { MismatchCode } from '../../schema/mismatch';
import type { Node } from '../../schema/node';

/** Where a credential travels, and under which name. In `authorization` that is its scheme, or `''` if unknown. */
export interface Credential {
  readonly in: 'header' | 'query' | 'cookie' | 'authorization';
  readonly name: string;
}

/** A body for a message to quote. `value` is `undefined` if there is none. Where it cannot be had, there is no excerpt. */
export interface Excerpt {
  readonly value: unknown;
  readonly sent?: unknown;
}

/** A fault of an HTTP response that no Ratify schema stands for. */
export type ResponseProblem = { readonly code: MismatchCode } & (
  | {
      readonly kind: 'status';
      /** A schema, or the statuses that a document lists. */
      readonly expected: Node | readonly string[];
      readonly excerpt: Excerpt | undefined;
    }
  | {
      readonly kind: 'path';
      /** The documented paths that are most like it, and the base path if it lacks that. */
      readonly templates: readonly string[];
      readonly under: string | undefined;
      /** The path that would fit, if this part of it could hold slashes. */
      readonly spanning: { readonly template: string; readonly part: string } | undefined;
      /** The test asked for another path, and a redirect led to this one. */
      readonly redirected: boolean;
    }
  /** A snapshot lacks the path. `like` is a path that it has, and a route that would take in both. */
  | {
      readonly kind: 'unrecorded';
      readonly missingFile: string | undefined;
      readonly like: { readonly path: string; readonly route: string } | undefined;
    }
  | { readonly kind: 'method'; readonly template: string; readonly documented: readonly string[] }
  | {
      readonly kind: 'mediaType';
      readonly documented: readonly string[];
      readonly sent: string | undefined;
      readonly excerpt: Excerpt | undefined;
    }
  /** `format` is a name such as "JSON". */
  | { readonly kind: 'malformed'; readonly format: string; readonly excerpt?: Excerpt | undefined }
  | { readonly kind: 'unwantedBody'; readonly excerpt: Excerpt | undefined }
  | { readonly kind: 'missingBody'; readonly node: Node }
  /** The request needed all the credentials of one list in `wanted`. */
  | {
      readonly kind: 'security';
      readonly wanted: readonly (readonly Credential[])[];
      readonly sent: readonly Credential[];
    }
  /** Stands for any fault of a secret. `node` is left out if it may spell the secret out. */
  | { readonly kind: 'secret'; readonly node: Node | undefined }
);
