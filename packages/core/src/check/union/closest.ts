import { mayBeMissing } from '../../schema/may-be-missing';
import type { Node, ObjectNode } from '../../schema/node';
import { pool, poolingOf } from '../../schema/pool';
import { unwrap } from '../../schema/unwrap';
import { type Keyed, openKeyed } from '../../values/keyed';
import { toStep } from '../../values/path';
import { pairLookalikes } from '../../values/spelling';
import { undeclaredKeys } from '../object/check-keys';
import { trimFields } from '../object/trim-fields';
import { admits } from '../walk/admits';
import { checkSafely } from '../walk/checker';
import { withOptions } from '../walk/settings';
import type { Walk } from '../walk/walk';
import { type Candidates, narrow } from './union-plan';

/** How many items of an array are enough to tell which branch it is meant for. */
const SAMPLE = 50;

/** Points for a part that conforms, for one of the right type, and for a key that is there with some other value. */
const RIGHT = 4;
const NEARLY = 3;
const THERE = 2;
/** What a missing or an extra key costs. */
const KEY_PENALTY = 2;

/** The branch that a failing value is meant for, or is clearly closest to. It must have something in common with it. */
export function meantBranch({ meant, unknownTag }: Candidates, value: object, walk: Walk): Node | undefined {
  if (meant.length === 1 && !unknownTag) return meant[0];
  const scores = meant.map((branch) => closeness(branch, value, walk));
  // Of documents that have an equal claim to a response, the first is the judge.
  const isClaimed = walk.responses?.get(value)?.claim !== undefined;
  return meant[isClaimed ? scores.indexOf(Math.max(...scores)) : clearBest(scores)];
}

/** The index of the highest score, or -1 if it is shared or there is none to speak of. */
export function clearBest(scores: readonly number[]): number {
  const best = scores.reduce((most, each) => Math.max(most, each), -Infinity);
  return best > -Infinity && scores.indexOf(best) === scores.lastIndexOf(best) ? scores.indexOf(best) : -1;
}

/** How much a value has in common with a schema. `-Infinity` for nothing. */
export function closeness(node: Node, value: object, walk: Walk): number {
  const { faults } = walk;
  walk.faults = undefined;
  try {
    return score(node, value, walk);
  } finally {
    walk.faults = faults;
  }
}

/** Scores only the value's own keys or items. The union has just checked those, so their verdicts are remembered. */
function score(branch: Node, value: object, walk: Walk): number {
  const node = unwrap(branch);
  const most = (members: readonly Node[]): number =>
    members.reduce((best, member) => Math.max(best, score(member, value, walk)), -Infinity);
  switch (node.kind) {
    case 'nullable':
    case 'optional':
      return score(node.inner, value, walk);
    case 'options': {
      const { settings } = walk;
      walk.settings = withOptions(settings, node.options);
      try {
        return score(node.inner, value, walk);
      } finally {
        walk.settings = settings;
      }
    }
    case 'anyOf':
      return most(narrow(node, value, walk).meant);
    case 'allOf':
      return poolingOf(node).mixesKeyOptions ? score(pool(node), value, walk) : most(node.members);
    case 'object': {
      const keyed = openKeyed(value, walk.settings, node.isMap);
      return keyed ? scoreObject(trimFields(node, value, walk), keyed, value, walk) : -Infinity;
    }
    case 'record': {
      const keyed = openKeyed(value, walk.settings);
      const keys = keyed?.keys() ?? [];
      const points = keys.map((key) => scorePart(node.item, value, key, () => keyed?.read(key), walk) - NEARLY + 1);
      return points.some((each) => each > 0) ? sum(points) : -Infinity;
    }
    case 'array':
    case 'tuple': {
      if (!Array.isArray(value)) return -Infinity;
      const points = Array.from({ length: Math.min(value.length, SAMPLE) }, (_, index) => {
        const item = node.kind === 'array' ? node.item : (node.items[index] ?? node.rest);
        return item ? scorePart(item, value, index, () => value[index], walk) - THERE : -KEY_PENALTY;
      });
      const lacking = node.kind === 'tuple' ? Math.max(0, node.items.length - value.length) : 0;
      return points.some((each) => each > 0) ? sum(points) - lacking * KEY_PENALTY : -Infinity;
    }
    case 'external': {
      if (!('checkResponse' in (node.engine as object))) return -Infinity;
      checkSafely(node, value, walk);
      const note = walk.responses?.get(value);
      return note?.isCutShort ? (note.claim ?? -Infinity) : RIGHT;
    }
    default:
      return -Infinity;
  }
}

function scoreObject(node: ObjectNode, keyed: Keyed, value: object, walk: Walk): number {
  const points: number[] = [];
  const lacking: unknown[] = [];
  for (const field of node.fields) {
    const key = keyed.spell(field.key);
    if (keyed.holds(key)) points.push(scorePart(field.node, value, key, () => keyed.read(key), walk));
    else if (!mayBeMissing(field.node)) lacking.push(key);
  }
  const extra = undeclaredKeys(node, keyed);
  const misspelt = pairLookalikes(lacking, extra).size;
  if (points.length + misspelt === 0) return -Infinity;
  const rejected = (node.extraKeys ?? walk.settings.extraKeys) === 'allow' ? 0 : extra.length - misspelt;
  return sum(points) + misspelt - (lacking.length - misspelt + rejected) * KEY_PENALTY;
}

function scorePart(node: Node, container: object, key: unknown, read: () => unknown, walk: Walk): number {
  const slot = walk.enter(container);
  walk.keys[slot] = toStep(key);
  try {
    const part = read();
    return checkSafely(node, part, walk) ? RIGHT : admits(node, part) ? NEARLY : THERE;
  } catch (error) {
    walk.threw(error, slot, undefined);
    return THERE;
  } finally {
    walk.depth = slot;
  }
}

function sum(points: readonly number[]): number {
  return points.reduce((total, each) => total + each, 0);
}
