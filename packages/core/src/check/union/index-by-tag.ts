import { addTo, cached } from '../../values/collect';

/** A key whose value says which branch of a union is meant. */
export interface TagIndex<Key, Branch> {
  readonly key: Key;
  /** By the tag's value, the branches that name it. */
  readonly tagged: Map<unknown, Branch[]>;
  /** The branches that say nothing of the tag. */
  readonly untagged: Branch[];
}

/**
 * Picks the key that has constants in the most branches, and among those the one that tells the most apart. It serves
 * for literals and for JSON Schema: `constantsIn` gives a branch's keys with the few values that each may hold, if so.
 * Without a tag, those two score a branch's likeness separately, because their messages differ on ties.
 */
export function indexByTag<Key, Branch>(
  branches: readonly Branch[],
  constantsIn: (branch: Branch) => readonly (readonly [Key, readonly unknown[] | undefined])[],
): TagIndex<Key, Branch> | undefined {
  if (branches.length < 2) return undefined;
  const byKey = new Map<Key, Map<Branch, readonly unknown[]>>();
  for (const branch of branches) {
    for (const [key, values] of constantsIn(branch))
      if (values) cached(byKey, key, () => new Map()).set(branch, values);
  }
  let best: TagIndex<Key, Branch> | undefined;
  let bestScore = 0;
  for (const [key, valuesOf] of byKey) {
    const tagged = new Map<unknown, Branch[]>();
    for (const [branch, values] of valuesOf) {
      for (const value of new Set(values)) addTo(tagged, value, branch);
    }
    const largest = [...tagged.values()].reduce((most, sharing) => Math.max(most, sharing.length), 0);
    const score = valuesOf.size - largest / (branches.length + 1);
    if (largest === valuesOf.size || score <= bestScore) continue;
    bestScore = score;
    best = { key, tagged, untagged: branches.filter((branch) => !valuesOf.has(branch)) };
  }
  return best;
}
