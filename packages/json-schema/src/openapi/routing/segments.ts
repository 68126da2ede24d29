import { splitUrl } from '@ratify/core/responses';
import { decode } from '../../schema/link/uri';

/** A URL or a path template, taken apart. */
export interface Address {
  /** The segments of the path, decoded. A trailing slash adds none. */
  readonly segments: readonly string[];
  /** The same segments as they were written. */
  readonly encoded: readonly string[];
  readonly endsInSlash: boolean;
  readonly query: string;
  readonly fragment: string;
}

const PARAMETER = /\{[^{}]*\}/;

export function parseAddress(url: string): Address {
  // `{?page,size}` is how a URI template names its query. It is no part of the path.
  const parts = splitUrl(url.replace(/\{[?&][^{}]*\}/g, ''));
  const { query, fragment } = parts;
  // A server may be written with no scheme, as `//shop.example/v1`.
  const path = parts.origin ? parts.path : parts.path.replace(/^\/\/[^/]*/, '');
  const encoded = path.replace(/^\//, '').split('/');
  const endsInSlash = encoded.at(-1) === '';
  if (endsInSlash) encoded.pop();
  return { segments: path.includes('%') ? encoded.map(decode) : encoded, encoded, endsInSlash, query, fragment };
}

/** The text around the parameters in one segment of a template. A literal segment has only one such piece. */
export function literalsOf(part: string): string[] {
  return part.includes('{') ? part.split(PARAMETER) : [part];
}

/** What stands in each pair of braces, marks such as the `+` of `{path+}` included. */
export function parametersOf(part: string): string[] {
  return Array.from(part.matchAll(/\{([^{}]*)\}/g), ([, inside]) => inside);
}

export function isWildcard(part: string): boolean {
  return part === '*' || part === '**';
}

/** How a template fits a path. */
export interface Fit {
  /** A digit for each segment: 2 for a literal, 1 for one such as `{name}.json`, and 0 for a bare parameter. */
  readonly rank: string;
  /** For each part of the template, the index of the first segment after it. */
  readonly ends: readonly number[];
}

/** Each part takes one segment, or one or more if `spans` says so of it. */
export function fit(
  parts: readonly string[],
  segments: readonly string[],
  spans?: (part: string) => boolean,
): Fit | undefined {
  if (spans ? parts.length > segments.length : parts.length !== segments.length) return undefined;
  const deadEnds = new Set<number>();
  const from = (index: number, start: number): Fit | undefined => {
    if (index === parts.length) return start === segments.length ? { rank: '', ends: [] } : undefined;
    const place = start * parts.length + index;
    if (deadEnds.has(place)) return undefined;
    const isLong = spans?.(parts[index]);
    const literals = isLong && isWildcard(parts[index]) ? ['', ''] : literalsOf(parts[index]);
    const digit = literals.length === 1 ? '2' : literals.some(Boolean) ? '1' : '0';
    for (let end = start + 1; end <= segments.length && (isLong || end === start + 1); end++) {
      const rest = from(index + 1, end);
      if (!rest || !gapsIn(segments.slice(start, end).join('/'), literals)) continue;
      return { rank: digit.padEnd(end - start, '0') + rest.rank, ends: [end, ...rest.ends] };
    }
    deadEnds.add(place);
    return undefined;
  };
  return from(0, 0);
}

/** What a text holds between the literals, if it is those literals with at least one character in each gap. */
export function gapsIn(text: string, [first, ...others]: readonly string[]): string[] | undefined {
  const last = others.pop();
  if (last === undefined) return text === first ? [] : undefined;
  if (!text.startsWith(first) || !text.endsWith(last)) return undefined;
  const gaps: string[] = [];
  let end = first.length;
  for (const literal of others) {
    const start = text.indexOf(literal, end + 1);
    if (start < 0) return undefined;
    gaps.push(text.slice(end, start));
    end = start + literal.length;
  }
  return end < text.length - last.length ? [...gaps, text.slice(end, text.length - last.length)] : undefined;
}
