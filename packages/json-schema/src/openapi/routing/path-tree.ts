import { cached } from '@ratify/core/engine';
import { isWildcard, literalsOf } from './segments';

/**
 * Paths, sorted by one segment at each level, so that a URL is compared only with those that may fit it. A level is
 * sorted when a URL first gets there.
 */
export class PathTree<Path extends { readonly segments: readonly string[] }> {
  private readonly unsorted: Path[];
  private readonly ending: Path[] = [];
  private readonly byLiteral = new Map<string, PathTree<Path>>();
  /** Segments with parameters, by the text before the first and after the last: `{name}.json` is under `/.json`. */
  private readonly byEnds = new Map<string, PathTree<Path>>();
  private readonly endLengths = new Map<string, readonly [head: number, tail: number]>();

  constructor(
    paths: readonly Path[],
    private readonly depth = 0,
  ) {
    this.unsorted = [...paths];
  }

  /**
   * The paths that may fit the end of a URL, whatever base path stands before. With `spanning`, any parameter may take
   * several segments.
   */
  candidates(segments: readonly string[], spanning: boolean): Path[] {
    const found: Path[] = [];
    const visited = new Map<PathTree<Path>, Set<number>>();
    const visit = (tree: PathTree<Path> | undefined, start: number): void => {
      if (!tree) return;
      const starts = visited.get(tree) ?? new Set();
      if (starts.has(start)) return;
      visited.set(tree, starts.add(start));
      tree.sort();
      if (start === segments.length) {
        for (const path of tree.ending) found.push(path);
        return;
      }
      visit(tree.byLiteral.get(segments[start]), start + 1);
      for (const [head, tail] of tree.endLengths.values()) {
        for (let end = start; end < (spanning ? segments.length : start + 1); end++) {
          const ends = `${segments[start].slice(0, head)}/${tail > 0 ? segments[end].slice(-tail) : ''}`;
          visit(tree.byEnds.get(ends), end + 1);
        }
      }
    };
    for (let start = 0; start <= segments.length; start++) visit(this, start);
    return found;
  }

  private sort(): void {
    if (this.unsorted.length === 0) return;
    for (const path of this.unsorted.splice(0)) {
      const part = path.segments[this.depth];
      (part === undefined ? this.ending : this.branchFor(part).unsorted).push(path);
    }
  }

  private branchFor(part: string): PathTree<Path> {
    const literals = isWildcard(part) ? ['', ''] : literalsOf(part);
    const [head, tail] = [literals[0], literals[literals.length - 1]];
    const [branches, key] = literals.length === 1 ? [this.byLiteral, part] : [this.byEnds, `${head}/${tail}`];
    if (literals.length > 1) this.endLengths.set(`${head.length} ${tail.length}`, [head.length, tail.length]);
    return cached(branches, key, () => new PathTree<Path>([], this.depth + 1));
  }
}
