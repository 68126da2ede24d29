import type { Node } from '../../schema/node';
import type { KeyMode } from '../../values/keyed';
import { isObject } from '../../values/kind';
import { distance } from './distance';

/** How much further than the difference in length a row is looked for. */
const SLACK = 10;
/** Looking at more pairs of a member and an item than this, and 25 for each item, takes longer than it is worth. */
const MOST_PAIRS = 200_000;

/** The index of a tuple's member and that of its item. An extra item has no member, and a missing one no item. */
export type Pairing = readonly [member: number | undefined, item: number | undefined];

/**
 * Pairs items with members so that a row that was added or left out does not make all later rows wrong. It goes by
 * constants alone. `undefined` where pairing by position says as much. Otherwise the list surely fails.
 */
export function alignItems(members: readonly Node[], items: readonly unknown[], mode: KeyMode): Pairing[] | undefined {
  const surplus = items.length - members.length;
  if (items.length === 0 || members.length === 0) return undefined;
  // A list of the right length is aligned only if its last row is wrong, as in a page that has moved on by a row.
  const isLastRowWrong = (): boolean =>
    isObject(items.at(-1)) && distance(members.at(-1) as Node, items.at(-1), mode) > 0;
  if (surplus === 0 && (items.length < 3 || !isLastRowWrong())) return undefined;
  if (members.every((member) => distance(member, undefined, mode) === 0)) return undefined;
  const [behind, ahead] = [Math.max(0, -surplus) + SLACK, Math.max(0, surplus) + SLACK];
  if (members.length * Math.min(items.length, behind + ahead) > MOST_PAIRS + 25 * items.length) return undefined;

  // `costs[member]` has the least cost of pairing all from that member on, for each item within its reach. An extra
  // or missing item costs 1, and a wrong one from 0.5 to 1.5.
  const costs: number[][] = Array.from({ length: members.length + 1 }, () => []);
  const firstFor = (member: number): number => Math.max(0, member - behind);
  const costFrom = (member: number, item: number): number => costs[member]?.[item - firstFor(member)] ?? Infinity;
  const ifPaired = (member: number, item: number): number => {
    if (member === members.length || item === items.length) return Infinity;
    const away = distance(members[member], items[item], mode);
    return (away && 0.5 + away) + costFrom(member + 1, item + 1);
  };
  for (let member = members.length; member >= 0; member--) {
    for (let item = Math.min(items.length, member + ahead); item >= firstFor(member); item--) {
      const ifSkipped = 1 + Math.min(costFrom(member + 1, item), costFrom(member, item + 1));
      const isEnd = member === members.length && item === items.length;
      // Most pairs would gain nothing even if they were alike, and need not be compared.
      const least =
        costFrom(member + 1, item + 1) < ifSkipped ? Math.min(ifPaired(member, item), ifSkipped) : ifSkipped;
      costs[member][item - firstFor(member)] = isEnd ? 0 : least;
    }
  }

  const pairings: Pairing[] = [];
  for (let member = 0, item = 0; member < members.length || item < items.length; ) {
    const cost = costFrom(member, item);
    if (cost === ifPaired(member, item)) pairings.push([member++, item++]);
    else if (cost === 1 + costFrom(member, item + 1)) pairings.push([undefined, item++]);
    else pairings.push([member++, undefined]);
  }
  // A line about the length shows a list of primitives, but of rows it would show only the first.
  const isShifted = pairings.some(([member, item]) => member !== undefined && item !== undefined && member !== item);
  return isShifted || (surplus !== 0 && isObject(items[0])) ? pairings : undefined;
}
