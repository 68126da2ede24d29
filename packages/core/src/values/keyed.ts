import { addTo } from './collect';
import { builtInName, isRecord } from './kind';
import { entriesOfMultimap, isMultimap } from './multimap';
import { enumerableKeys, readProperty } from './property';
import { sortKeys } from './show';
import { foldCase } from './spelling';

export interface KeyMode {
  readonly indifferentAccess: boolean;
  readonly ignoreKeyCase: boolean;
}

/** Reads the keys of an object, a Map, `Headers` or the like, under `indifferentAccess` and `ignoreKeyCase`. */
export class Keyed {
  /** Groups of keys that count as the same key in this mode, such as `userId` and `user_id`. */
  readonly clashes: unknown[][] = [];
  private readonly spellings: Map<unknown, unknown[]> | undefined;

  constructor(
    private readonly source: object,
    private readonly entries: ReadonlyMap<unknown, unknown> | undefined,
    private readonly mode: KeyMode,
  ) {
    if (!mode.indifferentAccess && !mode.ignoreKeyCase) return;
    this.spellings = groupKeys(
      this.keys().filter((key) => this.holds(key)),
      mode,
    );
    for (const keys of this.spellings.values()) if (keys.length > 1) this.clashes.push(sortKeys(keys));
  }

  get isLoose(): boolean {
    return this.spellings !== undefined;
  }

  /** The keys as the value holds them, those with `undefined` among them. */
  keys(): unknown[] {
    if (this.entries) return [...this.entries.keys()];
    return this.mode.indifferentAccess ? enumerableKeys(this.source) : Object.keys(this.source);
  }

  /** How the value spells a key, or the key itself if the value lacks it. */
  spell(key: unknown): unknown {
    const keys = this.spellings?.get(canonicalKey(key, this.mode));
    if (keys) return keys.includes(key) ? key : keys[0];
    // The name of a header means the same in any case.
    const lower = typeof key === 'string' && this.entries ? key.toLowerCase() : key;
    return lower !== key && this.entries?.has(lower) && builtInName(this.source) === 'Headers' ? lower : key;
  }

  /** Takes a key as the value spells it, and throws what a getter throws. */
  read(key: unknown): unknown {
    if (this.entries) return this.entries.get(key);
    return typeof key === 'object' ? undefined : readProperty(this.source, key as PropertyKey);
  }

  /** A key that holds `undefined` counts as missing, and one whose getter throws as there. */
  holds(key: unknown): boolean {
    try {
      return this.read(key) !== undefined;
    } catch {
      return true;
    }
  }

  /** All the keys that count as the same as this one, if there are several. */
  clash(key: unknown): unknown[] | undefined {
    const keys = this.spellings?.get(canonicalKey(key, this.mode));
    return keys && keys.length > 1 ? keys : undefined;
  }
}

/** `undefined` if the value is not what is asked for: an object, or with `isMap` a Map. */
export function openKeyed(value: unknown, mode: KeyMode, isMap = false): Keyed | undefined {
  if (isRecord(value)) return isMap && !mode.indifferentAccess ? undefined : new Keyed(value, undefined, mode);
  const name = builtInName(value);
  if (name === 'Map' && (isMap || mode.indifferentAccess)) {
    return new Keyed(value as object, value as Map<unknown, unknown>, mode);
  }
  if (!mode.indifferentAccess || !isMultimap(name)) return undefined;
  const entries = new Map<unknown, unknown>();
  for (const [key, item] of entriesOfMultimap(value as object, name)) {
    const earlier = entries.get(key);
    if (Array.isArray(earlier)) earlier.push(item);
    else entries.set(key, earlier === undefined ? item : [earlier, item]);
  }
  return new Keyed(value as object, entries, mode);
}

/** A symbol's description or a number's text. */
export function keyText(key: unknown): unknown {
  if (typeof key === 'symbol') return key.description ?? key;
  return typeof key === 'number' || typeof key === 'bigint' ? String(key) : key;
}

export function canonicalKey(key: unknown, mode: KeyMode): unknown {
  const text = mode.indifferentAccess ? keyText(key) : key;
  return mode.ignoreKeyCase && typeof text === 'string' ? foldCase(text) : text;
}

export function groupKeys(keys: readonly unknown[], mode: KeyMode): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>();
  for (const key of keys) addTo(groups, canonicalKey(key, mode), key);
  return groups;
}
