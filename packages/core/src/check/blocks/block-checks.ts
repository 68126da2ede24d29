import { ANYTHING, anyOfNode, arrayNode, objectNode, TYPES } from '../../schema/build';
import type { Lengths, Node } from '../../schema/node';
import type { Keyed } from '../../values/keyed';
import { builtInName } from '../../values/kind';
import { sortKeys } from '../../values/show';
import { MOST_PAIRS, pairLookalikes } from '../../values/spelling';
import { codePoints } from '../../values/text';
import { missing, open } from '../object/field-values';
import { checkArray } from '../walk/check-array';
import { fitsLength } from '../walk/check-leaf';
import { checker } from '../walk/checker';
import type { BlockRun, Then } from './block-run';

/** An object with no more keys than this is read afresh for each check, so a block may change it as it goes. */
const MANY_KEYS = 100;

/** `givenKey` and `requiredKey`. */
export function checkKey(run: BlockRun, method: string, key: PropertyKey, then: Then): void {
  const check = run.begin(method, then);
  if (check === undefined) return;
  const { walk } = run;
  let child: unknown;
  try {
    const keyed = check.unwrapped ? openShared(run) : openObject(run);
    if ((!keyed && !check.unwrapped) || !run.stepTo(keyed, key)) return;
    child = keyed?.read(keyed.spell(key));
    if (child !== undefined || check.unwrapped) {
      if (check.block) run.record(checker(check.block)(check.block, child, walk));
    } else if (method === 'requiredKey') {
      if (walk.faults) run.findLookalike ??= lookalikeFinder(keyed as Keyed, []);
      reportMissing(run, key, run.findLookalike, check.block);
    }
  } catch (error) {
    run.record(walk.threw(error, Math.min(walk.depth, run.depth + 1), child));
  } finally {
    run.end();
  }
}

export function checkKeys(run: BlockRun, keys: readonly PropertyKey[]): boolean {
  const keyed = openObject(run);
  if (!keyed) return false;
  const findLookalike = lookalikeFinder(keyed, keys);
  const isHeld = (key: PropertyKey): boolean => keyed.holds(keyed.spell(key)) || reportMissing(run, key, findLookalike);
  const verdicts = keys.map((key) => run.stepTo(keyed, key) && isHeld(key));
  run.walk.depth = run.depth;
  return !verdicts.includes(false);
}

export function checkChoice(run: BlockRun, count: number, keys: readonly PropertyKey[]): boolean {
  const keyed = openObject(run);
  if (!keyed) return false;
  const verdicts = keys.map((key) => run.stepTo(keyed, key));
  run.walk.depth = run.depth;
  const held = [...new Set(keys.map((key) => keyed.spell(key)))].filter((key) => keyed.holds(key));
  if (held.length === count) return !verdicts.includes(false);
  run.walk.keyTypesMatter = true;
  return run.walk.fail({ is: 'choice', code: 'choice', count, keys, held }, run.value);
}

export function checkEach(run: BlockRun, then: Then): void {
  const check = run.begin('each', then);
  if (check === undefined) return;
  try {
    if (check.unwrapped && !Array.isArray(run.value)) return;
    run.record(checkArray(arrayNode(check.block ?? ANYTHING), run.value, run.walk));
  } finally {
    run.end();
  }
}

/** Strings and arrays have a length. With `ofAnyCollection`, objects, Maps and Sets count too. */
export function checkSize({ value, walk }: BlockRun, limits: Lengths, ofAnyCollection: boolean): boolean {
  const judge = (size: number, unit: 'item' | 'character' | 'key'): boolean =>
    fitsLength(size, limits) || walk.fail({ is: 'size', code: 'length', limits, size, unit }, value);
  if (typeof value === 'string') return judge(codePoints(value), 'character');
  if (Array.isArray(value)) return judge(value.length, 'item');
  if (!ofAnyCollection) return walk.unmet('type', anyOfNode([TYPES.String, TYPES.Array]), value);
  const name = builtInName(value);
  if (name === 'Set') return judge((value as Set<unknown>).size, 'item');
  const keyed = open(value, walk, name === 'Map');
  if (keyed) return judge(keyed.keys().filter((key) => keyed.holds(key)).length, 'key');
  return walk.unmet('type', anyOfNode([TYPES.String, TYPES.Array, TYPES.Object]), value);
}

/** Reading keys loosely goes through them all, so the checks of a block share one reading of a wide object. */
function openShared(run: BlockRun): Keyed | undefined {
  if (run.wideObject) return run.wideObject;
  const keyed = open(run.value, run.walk);
  if (keyed?.isLoose && keyed.keys().length > MANY_KEYS) run.wideObject = keyed;
  return keyed;
}

function openObject(run: BlockRun): Keyed | undefined {
  const keyed = openShared(run);
  // However many checks need an object, a value that is none has one fault.
  if (!keyed && !run.isNoObject) run.record(run.walk.unmet('type', objectNode([]), run.value));
  run.isNoObject = !keyed;
  return keyed;
}

function reportMissing(run: BlockRun, key: PropertyKey, find: BlockRun['findLookalike'], block?: Node): boolean {
  const wanted = block && block.kind !== 'rules' ? block : ANYTHING;
  return run.record(missing(wanted, key, run.walk, run.walk.faults && find?.(key)));
}

/** Makes a function that gives the key most like a missing one, among those that are held and not `named`. */
function lookalikeFinder(keyed: Keyed, named: readonly unknown[]): (key: PropertyKey) => unknown {
  const taken = new Set(named);
  let spare: unknown[] | undefined;
  // A message lists only the first missing keys, so the later ones of a wide object go without a guess.
  let pairsLeft = 10 * MOST_PAIRS;
  return (key) => {
    spare ??= sortKeys(keyed.keys().filter((each) => !taken.has(each) && keyed.holds(each)));
    pairsLeft -= spare.length;
    return pairsLeft < 0 ? undefined : pairLookalikes([key], spare).get(key);
  };
}
