// What a URL gives each path parameter. In a segment such as `{name}.{ext}`, only their schemas can tell.

import { bareName } from '../document/parameter-list';
import type { Match } from './router';
import { type Address, gapsIn, literalsOf, parametersOf } from './segments';

/** A segment with hundreds of dots could be split in millions of ways. */
const MOST_SPLITS = 100;

/** The text that a URL gives each path parameter, still percent-encoded. */
export function pathValues(match: Match, url: Address): Map<string, string> {
  const values = new Map<string, string>();
  for (const [index, part] of match.path.segments.entries()) {
    if (!part.includes('{')) continue;
    for (const [name, text] of valuesAt(match, url, index)) values.set(name, text).set(bareName(name), text);
  }
  return values;
}

/**
 * `/commits/v1.2` looks like `/commits/{ref}.{kind}`, which is more exact than `/commits/{ref}`. So a path with such a
 * segment is dropped if its schemas refuse the segment, and another path's take the whole URL.
 */
export function withoutFalseFits(matches: Match[], url: Address): Match[] {
  if (matches.length < 2) return matches;
  const takes = (match: Match, isWanted: (part: string) => boolean): boolean =>
    match.path.segments.every((part, index) => !isWanted(part) || refusals(match, valuesAt(match, url, index)) === 0);
  const isMixed = (part: string): boolean => literalsOf(part).length > 1 && literalsOf(part).some(Boolean);
  const kept = matches.filter((match) => takes(match, isMixed));
  return kept.length < matches.length && kept.some((match) => takes(match, () => true)) ? kept : matches;
}

type Values = [name: string, text: string][];

/** Of the ways to split one segment, the one that the fewest schemas refuse. */
function valuesAt(match: Match, url: Address, index: number): Values {
  const { base, path, ends } = match;
  const [literals, names] = [literalsOf(path.segments[index]), parametersOf(path.segments[index])];
  const range = [ends[base.length + index - 1] ?? 0, ends[base.length + index]];
  const encoded = url.encoded.slice(...range).join('/');
  const splits = gapsIn(encoded, literals)
    ? splitsOf(encoded, literals)
    : splitsOf(url.segments.slice(...range).join('/'), literals).map((gaps) =>
        gaps.map((gap) => gap.replaceAll('%', '%25')),
      );
  const readings = splits.map((gaps): Values => gaps.map((gap, at) => [names[at], gap]));
  if (readings.length < 2) return readings[0] ?? [];
  const counts = readings.map((values) => refusals(match, values));
  return readings[counts.indexOf(Math.min(...counts))];
}

/** A template may stand in place of a URL, and its `{kind}` is no value. */
function refusals(match: Match, values: Values): number {
  return values.filter(([name, text]) => text !== `{${name}}` && !match.accepts(bareName(name), text)).length;
}

/** The ways to fill the gaps between literals. As in most servers, an earlier gap takes as much as it can. */
function splitsOf(text: string, literals: readonly string[]): string[][] {
  const gaps = gapsIn(text, literals);
  if (!gaps || literals.length < 3) return gaps ? [gaps] : [];
  const [first, ...others] = literals;
  const splits: string[][] = [];
  for (let end = text.length - 1; end > first.length && splits.length < MOST_SPLITS; end--) {
    for (const rest of splitsOf(text.slice(end), others)) splits.push([text.slice(first.length, end), ...rest]);
  }
  return splits;
}
