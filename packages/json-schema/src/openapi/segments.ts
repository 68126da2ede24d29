import { decode } from '../link/uri';

const PARAMETER = /\{[^{}]*\}/;

/** The decoded segments of the path in a URL or a template. A trailing slash leaves an empty one. */
export function segmentsOf(url: string): string[] {
  const path = url.replace(/[?#].*/s, '').replace(/^(?:[^/]*:)?\/\/[^/]*/, '');
  const segments = path.replace(/^\//, '').split('/');
  return path.includes('%') ? segments.map(decode) : segments;
}

export function withoutTrailingSlash(segments: string[]): string[] {
  return segments.at(-1) === '' ? segments.slice(0, -1) : segments;
}

/**
 * How closely templates fit segments, as a digit for each: 2 for a literal, 1 for one such as `{name}.json`, and 0
 * for a bare parameter. `undefined` if they do not fit.
 */
export function fit(templates: readonly string[], segments: readonly string[]): string | undefined {
  if (templates.length !== segments.length) return undefined;
  let rank = '';
  for (const [index, template] of templates.entries()) {
    const literals = template.split(PARAMETER);
    if (!hasInOrder(segments[index], literals)) return undefined;
    rank += literals.length === 1 ? 2 : literals.some(Boolean) ? 1 : 0;
  }
  return rank;
}

/** Whether a segment is the literals with at least one character in each gap. */
function hasInOrder(segment: string, [first, ...others]: string[]): boolean {
  const last = others.pop();
  if (last === undefined) return segment === first;
  if (!segment.startsWith(first) || !segment.endsWith(last)) return false;
  let end = first.length;
  for (const literal of others) {
    const start = segment.indexOf(literal, end + 1);
    if (start < 0) return false;
    end = start + literal.length;
  }
  return end < segment.length - last.length;
}
