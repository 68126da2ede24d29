import type { Node } from '../../schema/node';
import { checkOptionNames } from '../../schema/option-names';
import { SchemaError } from '../../schema/schema-error';
import { withoutOverflow } from '../../values/limit';
import { show } from '../../values/show';
import { annotate } from './combine';
import { Definitions } from './definitions';
import { DRAFTS } from './drafts';
import { exportNode } from './export-node';

function refuse(option: string, allowed: readonly string[], given: unknown): never {
  throw new SchemaError(
    `toJsonSchema(): ${option} must be one of ${allowed.map((name) => `'${name}'`).join(', ')}, got ${show(given)}.`,
  );
}

/** A JSON Schema document for the values that conform (`input`), or for what sanitizing them gives (`output`). */
export function exportJsonSchema(node: Node, options: unknown, side: 'input' | 'output'): Record<string, unknown> {
  checkOptionNames('toJsonSchema()', options, ['target', 'unrepresentable']);
  const { target = 'draft-2020-12', unrepresentable = 'throw' } = (options ?? {}) as Record<string, unknown>;
  const targets = DRAFTS.map(({ name }) => name);
  const draft = DRAFTS.find(({ name }) => name === target) ?? refuse('target', targets, target);
  const lenient = unrepresentable === 'any';
  if (!lenient && unrepresentable !== 'throw') refuse('unrepresentable', ['throw', 'any'], unrepresentable);

  const definitions = new Definitions();
  const conversions = { count: 0 };
  try {
    const context = {
      draft,
      side,
      lenient,
      path: [],
      options: {},
      negated: false,
      definitions,
      conversions,
      exportNode,
    };
    const root = exportNode(node, context);
    const bodies = Object.keys(definitions.bodies).length > 0 ? definitions.bodies : undefined;
    return { $schema: draft.uri, ...annotate(root, { [draft.definitions]: bodies }, draft) };
  } catch (error) {
    throw withoutOverflow(error);
  }
}
