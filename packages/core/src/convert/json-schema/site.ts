import { mayBeMissing } from '../../schema/may-be-missing';
import type { Node } from '../../schema/node';
import type { Options } from '../../schema/options';
import { SchemaError } from '../../schema/schema-error';
import { limitDepth } from '../../values/limit';
import { type Path, showPath } from '../../values/path';
import type { Definitions } from './definitions';
import type { Draft, Keywords } from './drafts';

/** Where in a schema the export has got to, and what holds there. */
export interface Site {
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
  describe(node: Node, site: Site): Keywords;
}

export function inside(site: Site, key: PropertyKey): Site {
  limitDepth(site.path.length + 1);
  return { ...site, path: [...site.path, key] };
}

/** Another library's schema may be optional for all we know, so this errs on the side of the export accepting it. */
export function mayBeLeftOut(node: Node, site: Site): boolean {
  return mayBeMissing(node, () => !site.negated);
}

/**
 * Throws, unless the caller chose leniency. Then the export must still accept all that the schema does, so it keeps
 * `known`, the part that can be said, or under `not` gives the schema that accepts nothing.
 */
export function unsayable(what: string, site: Site, known: Keywords = {}): Keywords {
  if (site.lenient) return site.negated ? site.draft.not({}) : known;
  throw new SchemaError(
    `Cannot export ${showPath(site.path)}: JSON Schema ${site.draft.name} cannot express ${what}. Pass unrepresentable: 'any' to leave this check out.`,
  );
}

/** For keywords that turn away a few values which the schema accepts. That is safe anywhere but under `not`. */
export function narrower(keywords: Keywords, what: string, site: Site): Keywords {
  return site.negated && !site.lenient ? unsayable(what, site) : keywords;
}
