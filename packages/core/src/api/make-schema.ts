import type { Engine, ResponseEngine } from '../check/foreign/external-engine';
import { passes } from '../check/passes';
import { exportJsonSchema } from '../convert/json-schema/export';
import { runSanitize } from '../convert/run-sanitize';
import { createReport } from '../report/create-report';
import { print } from '../report/print';
import { NODE } from '../schema/brand';
import { compile } from '../schema/compile';
import { equalNodes } from '../schema/equal-nodes';
import { mayBeMissing } from '../schema/may-be-missing';
import type { ExternalNode, Node } from '../schema/node';
import { checkWording } from '../schema/options';
import { SchemaError } from '../schema/schema-error';
import { show } from '../values/show';
import type { Schema } from './types/schema';
import type { StandardJsonOptions, StandardProps, StandardResult } from './types/standard';

export function makeSchema<In = unknown, Out = In>(node: Node): Schema<In, Out> {
  return new RatifySchema(node) as Schema as Schema<In, Out>;
}

const ASYMMETRIC_MATCHER = Symbol.for('jest.asymmetricMatcher');

/** The node again, under a key that is text. */
const COPIED_NODE = 'ratify.node';

/**
 * A schema's source text. chai's `include` and `containSubset` would find a schema with no enumerable key in every
 * object. `containSubset` calls the first key's function with no `this`, which is the chance to refuse it.
 */
function sourceText(this: { readonly [COPIED_NODE]: Node } | undefined): string {
  if (!this) {
    throw new SchemaError('A schema was compared as data, which does not run it. Use conformTo or toConformToSchema.');
  }
  return print(this[COPIED_NODE]);
}

export class RatifySchema implements Schema {
  // Where a schema is an item of a snapshot's property matchers, runners copy its enumerable text keys onto the value.
  // These four make that copy print as the schema does, and not as the data.
  readonly toJSON: unknown = sourceText;
  readonly toAsymmetricMatcher: unknown = sourceText;
  /** How runners know an asymmetric matcher. */
  readonly $$typeof: symbol = ASYMMETRIC_MATCHER;
  declare readonly [COPIED_NODE]: Node;
  declare readonly [NODE]: Node;

  constructor(node: Node) {
    this[COPIED_NODE] = this[NODE] = node;
    Object.freeze(this);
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
    // A runner gives `undefined` for a missing key, which `anything` would take.
    return (value !== undefined || mayBeMissing(this[NODE], () => true)) && passes(this[NODE], value);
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
