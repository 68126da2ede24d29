import { mayBeMissing } from '../../schema/may-be-missing';
import type { Node } from '../../schema/node';
import type { Options } from '../../schema/options';
import { SchemaError } from '../../schema/schema-error';
import { limitDepth } from '../../values/limit';
import { type Path, showPath } from '../../values/path';
import type { Definitions } from './definitions';
import type { Draft, Keywords } from './drafts';

/** Where in a schema the export has got to, and what holds there. */
export interface ExportContext {
  readonly draft: Draft;
  /** Whether to describe what conforms, or what sanitizing gives. */
  readonly side: 'input' | 'output';
  /** `unrepresentable: 'any'`. */
  readonly lenient: boolean;
  readonly path: Path;
  readonly options: Options;
  /** Under an odd number of `not`s, where accepting less makes the whole export accept more. */
  readonly negated: boolean;
  readonly definitions: Definitions;
  /** Counts the parts met so far whose output is not their input. */
  readonly conversions: { count: number };
}

export function inside(context: ExportContext, key: PropertyKey): ExportContext {
  limitDepth(context.path.length + 1);
  return { ...context, path: [...context.path, key] };
}

/** Another library's schema may be optional for all we know, so this errs on the side of the export accepting it. */
export function mayBeLeftOut(node: Node, context: ExportContext): boolean {
  return mayBeMissing(node, () => !context.negated);
}

/**
 * Throws, unless the caller chose leniency. Then the export must still accept all that the schema does, so it keeps
 * `known`, the part that can be said, or under `not` gives the schema that accepts nothing.
 */
export function unrepresentable(what: string, context: ExportContext, known: Keywords = {}): Keywords {
  if (context.lenient) return context.negated ? context.draft.not({}) : known;
  throw new SchemaError(
    `Cannot export ${showPath(context.path)}: JSON Schema ${context.draft.name} cannot express ${what}. Pass unrepresentable: 'any' to leave this check out.`,
  );
}

/** For keywords that turn away a few values which the schema accepts. That is safe anywhere but under `not`. */
export function narrower(keywords: Keywords, what: string, context: ExportContext): Keywords {
  return context.negated && !context.lenient ? unrepresentable(what, context) : keywords;
}
