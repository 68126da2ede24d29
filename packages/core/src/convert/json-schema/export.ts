import type { Node } from '../../schema/node';
import { type Demand, readOptions } from '../../schema/read-options';
import { withoutOverflow } from '../../values/limit';
import { annotate } from './combine';
import { Definitions } from './definitions';
import { DRAFTS } from './drafts';
import { exportNode } from './export-node';

function oneOf(allowed: readonly unknown[]): Demand {
  return [`one of '${allowed.join("', '")}'`, (value) => allowed.includes(value)];
}

const OPTIONS = { target: oneOf(DRAFTS.map(({ name }) => name)), unrepresentable: oneOf(['throw', 'any']) };

/** A JSON Schema document for the values that conform (`input`), or for what sanitizing them gives (`output`). */
export function exportJsonSchema(node: Node, options: unknown, side: 'input' | 'output'): Record<string, unknown> {
  const { target, unrepresentable } = readOptions('toJsonSchema()', options as Record<string, unknown>, OPTIONS);
  const draft = DRAFTS.find(({ name }) => name === target) ?? DRAFTS[0];
  const definitions = new Definitions();
  const whole = { draft, lenient: unrepresentable === 'any', definitions, conversions: { count: 0 } };
  try {
    const root = exportNode(node, { ...whole, side, path: [], options: {}, negated: false });
    const bodies = Object.keys(definitions.bodies).length > 0 ? definitions.bodies : undefined;
    return { $schema: draft.uri, ...annotate(root, { [draft.definitions]: bodies }, draft) };
  } catch (error) {
    throw withoutOverflow(error);
  }
}
