import { compile } from '../../schema/compile';
import type { ExternalNode, Node } from '../../schema/node';
import { sortKeys } from '../../values/show';
import { pairLookalikes } from '../../values/spelling';
import type { Refusal } from '../faults/problem';
import { missing } from '../object/field-values';
import { checkSafely } from '../walk/checker';
import { descend } from '../walk/descend';
import { excusesOf } from '../walk/excuses';
import { refuseResponse } from '../walk/refuse-response';
import { withSent } from '../walk/settings';
import { note } from '../walk/tally';
import type { Walk } from '../walk/walk';
import type { ExternalEngine, Findings, ResponseEngine } from './external-engine';

export function checkExternal(node: ExternalNode, value: unknown, walk: Walk): boolean {
  const engine = node.engine as ExternalEngine | ResponseEngine;
  if ('checkResponse' in engine) return engine.checkResponse(value, walk);
  if (walk.depth > 0) refuseResponse(node, value, walk);
  const { faults, settings } = walk;
  const before = faults?.total;
  let keyTypesMatter = true;
  const findings = faults && findingsFor(value, walk, () => (keyTypesMatter = false));
  try {
    // An engine's paths start at its own value.
    const own = settings.sent ? withSent({ ...settings, sent: undefined }, walk.sent(), 0) : settings;
    if (engine.check(value, own, findings, note, engine.mayExcuse ? excusesOf(walk) : undefined)) return true;
  } finally {
    walk.settings = settings;
  }
  if (keyTypesMatter) walk.keyTypesMatter = true;
  return faults?.total === before ? walk.unmet('custom', node, value) : false;
}

function findingsFor(root: unknown, walk: Walk, ruleOutKeyTypes: () => void): Findings {
  const nodes = new Map<unknown, Node>();
  const nodeFor = (literal: unknown): Node => {
    const node = nodes.get(literal) ?? compile(literal);
    nodes.set(literal, node);
    return node;
  };
  return {
    ruleOutKeyTypes,
    quoteAs(sent) {
      walk.settings = withSent(walk.settings, sent, walk.depth);
    },
    fails(path, value, schema) {
      const node = nodeFor(schema);
      // The engine's verdict stands, even where the schema that words it is more lenient.
      descend(walk, root, path, () => checkSafely(node, value, walk) && walk.unmet('value', node, value));
    },
    keys(path, object, lacking, extra = new Map()) {
      const spare = sortKeys([...extra.keys()]);
      const found = pairLookalikes(
        lacking.map(({ key }) => key),
        spare,
      );
      const named = new Set(found.values());
      descend(walk, root, path, () => {
        for (const { key, schema } of lacking)
          descend(walk, object, [key], () => missing(nodeFor(schema), key, walk, found.get(key)));
        for (const key of spare.filter((each) => !named.has(each))) {
          const problem = { is: 'extra', code: 'extra-key', ...(extra.get(key) as Refusal) } as const;
          descend(walk, object, [key], (held) => walk.fail(problem, held));
        }
      });
    },
    breaks(path, value, keyword) {
      descend(walk, root, path, () => walk.fail({ is: 'keyword', code: keyword.code, keyword }, value));
    },
  };
}
