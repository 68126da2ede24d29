import type { Engine, ResponseEngine } from '../check/foreign/external-engine';
import { passes } from '../check/passes';
import { exportJsonSchema } from '../convert/json-schema/export';
import { runSanitize } from '../convert/run-sanitize';
import { createReport } from '../report/create-report';
import { print } from '../report/print';
import { NODE } from '../schema/brand';
import { compile } from '../schema/compile';
import { equalNodes } from '../schema/equal-nodes';
import type { ExternalNode, Node } from '../schema/node';
import { checkWording } from '../schema/options';
import { SchemaError } from '../schema/schema-error';
import { show } from '../values/show';
import type { Schema } from './types/schema';
import type { StandardJsonOptions, StandardProps, StandardResult } from './types/standard';

export function makeSchema<In = unknown, Out = In>(node: Node): Schema<In, Out> {
  return new RatifySchema(node) as Schema as Schema<In, Out>;
}

/**
 * A schema needs one enumerable key, or chai's `include` and `containSubset` would find it in every object.
 * `containSubset` calls this function with no `this`, which is the chance to refuse it. The key is `toJSON` because a
 * snapshot's property matchers copy it onto the value, and under that name it can remove itself from the snapshot.
 */
function toJSON(this: { toJSON?: unknown } | undefined): object {
  if (!this) {
    throw new SchemaError('A schema was compared as data, which does not run it. Use conformTo or toConformToSchema.');
  }
  const { toJSON: _, ...others } = this;
  return others;
}

export class RatifySchema implements Schema {
  declare readonly [NODE]: Node;
  readonly toJSON: unknown = toJSON;

  constructor(node: Node) {
    this[NODE] = node;
    Object.freeze(this);
  }

  /** How runners know an asymmetric matcher, and print it with `toAsymmetricMatcher`. */
  get $$typeof(): symbol {
    return Symbol.for('jest.asymmetricMatcher');
  }

  get '~standard'(): StandardProps<unknown, unknown> {
    const node = this[NODE];
    const exporter =
      (side: 'input' | 'output') =>
      ({ target, libraryOptions }: StandardJsonOptions): Record<string, unknown> =>
        exportJsonSchema(node, { ...libraryOptions, target }, side);
    return {
      version: 1,
      vendor: 'ratify',
      validate: (value: unknown) => validate(node, value),
      jsonSchema: { input: exporter('input'), output: exporter('output') },
    };
  }

  asymmetricMatch(value: unknown): boolean {
    return passes(this[NODE], value);
  }

  withIndifferentAccess(): Schema {
    const node = this[NODE];
    if (node.kind === 'options' && node.options.indifferentAccess === false) {
      return makeSchema({ ...node, options: { ...node.options, indifferentAccess: true } });
    }
    return makeSchema({ kind: 'options', inner: node, options: { indifferentAccess: true } });
  }

  withMessage(message: unknown): Schema {
    checkWording('withMessage(): the message', message);
    const node = this[NODE];
    return makeSchema({ kind: 'message', inner: node.kind === 'message' ? node.inner : node, message });
  }

  withDoc(doc: unknown): Schema {
    if (typeof doc !== 'string' && doc !== false)
      throw new SchemaError(`withDoc(): needs text or false, got ${show(doc)}.`);
    const node = this[NODE];
    return makeSchema({ kind: 'doc', inner: node.kind === 'doc' ? node.inner : node, doc });
  }

  equals(other: unknown): boolean {
    return equalNodes(this[NODE], compile(other));
  }

  toString(): string {
    return print(this[NODE]);
  }

  toAsymmetricMatcher(): string {
    return this.toString();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}

function validate(node: Node, value: unknown): StandardResult<unknown> {
  const outcome = runSanitize(node, value, {}, false);
  if ('value' in outcome) return outcome;
  const report = createReport(outcome.failure);
  // A schema may keep no mismatches, but an empty list of issues reads as a pass.
  const issues = report.mismatches.map(({ message, path }) => ({ message, path }));
  return { issues: issues.length > 0 ? issues : [{ message: report.message }] };
}

/** A schema that another package's engine checks, and that the core words. */
export function externalSchema(
  parts: Omit<ExternalNode, 'kind' | 'engine'> & { readonly engine: Engine | ResponseEngine },
): Schema {
  // A copy would run the getters by which a large document puts off work.
  return makeSchema(Object.assign(parts, { kind: 'external' as const }));
}
