import { objectNode } from '../../schema/build';
import { mayBeMissing } from '../../schema/may-be-missing';
import type { Node, ObjectNode } from '../../schema/node';
import { addTo, cached } from '../../values/collect';
import { canonicalKey, openKeyed } from '../../values/keyed';
import { builtInName, isRootPrototype } from '../../values/kind';
import { MOST_PAIRS, unlikeness } from '../../values/spelling';
import type { Settings } from '../walk/settings';
import type { Walk } from '../walk/walk';
import { undeclaredKeys } from './check-keys';

/** With more optional fields than this, going through the keys of a small value beats going through the fields. */
const MANY_FIELDS = 200;

/** The fields of a wide object, by their indexes. */
interface Plan {
  /** Those that matter even to a value that lacks them. */
  readonly always: readonly number[];
  readonly byKey: Map<unknown, number[]>;
  /** By an undeclared key, those that it may be a misspelling of. Rows tend to have the same such keys. */
  readonly lookalikes: Map<string, number[]>;
}

const plans = /* @__PURE__ */ new WeakMap<ObjectNode, Map<number, Plan | undefined>>();

/**
 * A copy of a wide object's node without the optional fields that this value lacks. It gives the same verdict, sooner.
 */
export function trimFields(node: ObjectNode, value: unknown, walk: Walk): ObjectNode {
  if (node.fields.length <= MANY_FIELDS) return node;
  const { settings } = walk;
  const byMode = cached(plans, node, () => new Map<number, Plan | undefined>());
  const plan = cached(byMode, settings.mode, () => makePlan(node, settings));
  const keyed = plan && openKeyed(value, settings, node.isMap);
  // The names of headers ignore case, whatever the settings say.
  if (!plan || !keyed || builtInName(value) === 'Headers') return node;

  const held = keyed.keys();
  if (held.length * 4 > node.fields.length) return node;
  // A declared key need not be enumerable, and may be a getter of the value's class.
  for (let link = value as object | null; link && !isRootPrototype(link); link = Object.getPrototypeOf(link)) {
    for (const key of Reflect.ownKeys(link)) held.push(key);
  }
  const indexes = [...plan.always, ...held.flatMap((key) => plan.byKey.get(canonicalKey(key, settings)) ?? [])];
  const only = (wanted: number[]): ObjectNode =>
    objectNode(
      [...new Set(wanted)].sort((a, b) => a - b).map((index) => node.fields[index]),
      node,
    );
  const trimmed = only(indexes);

  // An undeclared key may be a misspelling of any field that is not there.
  const extra = walk.faults ? undeclaredKeys(trimmed, keyed) : [];
  if (extra.length === 0) return trimmed;
  const lacking = trimmed.fields.filter(({ key }) => !keyed.holds(keyed.spell(key))).length;
  const skipsLookalikes = (node.fields.length - trimmed.fields.length + lacking) * extra.length > MOST_PAIRS;
  if (skipsLookalikes) return { ...trimmed, skipsLookalikes };
  if (plan.lookalikes.size > MOST_PAIRS) plan.lookalikes.clear();
  const like = (found: string): number[] =>
    node.fields.flatMap(({ key }, index) =>
      typeof key === 'string' && unlikeness(key, found) < Infinity ? index : [],
    );
  return only([
    ...indexes,
    ...extra.flatMap((key) => (typeof key === 'string' ? cached(plan.lookalikes, key, like) : [])),
  ]);
}

function makePlan({ fields }: ObjectNode, settings: Settings): Plan | undefined {
  if (fields.filter(({ node }) => ignoresAbsence(node)).length <= MANY_FIELDS) return undefined;
  const byKey = new Map<unknown, number[]>();
  for (const [index, { key }] of fields.entries()) addTo(byKey, canonicalKey(key, settings), index);
  const always = [...byKey.values()].flatMap((indexes) => {
    const { key, node } = fields[indexes[0]];
    return indexes.length === 1 && typeof key === 'string' && ignoresAbsence(node) ? [] : indexes;
  });
  return { always, byKey, lookalikes: new Map() };
}

/** Whether a missing value passes, and sanitizes to nothing. */
function ignoresAbsence(node: Node): boolean {
  if (node.kind === 'doc' || node.kind === 'message' || node.kind === 'options') return ignoresAbsence(node.inner);
  return node.kind === 'absent' || (node.kind === 'optional' && !node.fallback && !mayBeMissing(node.inner));
}
