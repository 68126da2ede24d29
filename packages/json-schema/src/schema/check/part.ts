import type { Enclosing, ExternalSettings, KeywordProblem, Path } from '@ratify/core/engine';
import { foldCase, isOrmRow, limitDepth, openKeyed, unlessFatal } from '@ratify/core/engine';
import type { JsonType, Rule } from '../rules/rule';
import { mayApplyWithin, spellingsOf } from './spellings';

export type KeyMode = Pick<ExternalSettings, 'indifferentAccess' | 'ignoreKeyCase' | 'sent'> & {
  /** Whether a rule's `content` is checked. Generated code knows nothing of that, and must not run. */
  readonly readsContent?: boolean;
};

export const EXACT_KEYS: KeyMode = { indifferentAccess: false, ignoreKeyCase: false };

const NOT_JSON: KeywordProblem = { code: 'type', keyword: 'notJson' };
const NO_ITEMS: readonly unknown[] = [];
const NO_RULES: readonly Rule[] = [];
const NO_FIELDS: ReadonlyMap<string, unknown> = new Map();

/** Stands for the value of a key whose getter threw. */
class Unreadable {
  constructor(readonly error: unknown) {}
}

/** One part of the user's value, read as JSON, one level deep. */
export class Part implements Enclosing {
  /** The narrowest type, so `integer` for a whole number. It is `undefined` for what JSON cannot hold. */
  type: JsonType | undefined = undefined;
  /** Why it has no type. */
  problem: KeywordProblem | undefined = undefined;
  items = NO_ITEMS;
  /** An object's own, enumerable keys, but for those that hold `undefined`. */
  fields = NO_FIELDS;
  /** It is a row from an ORM, whose own keys are the ORM's workings and not the data. */
  isRow = false;
  depth = 0;
  /** The rules that were applied to it, if a hook may ask. */
  inForce = NO_RULES;
  /** The keys that the value holds in another form: as a symbol or a number, or in another case. */
  private heldAs: Map<string, PropertyKey> | undefined = undefined;
  /** The containers among the fields, as each member of a union may ask for them again. */
  private opened: Map<string, Part> | undefined = undefined;

  constructor(
    public value: unknown,
    readonly mode = EXACT_KEYS,
    readonly parent?: Enclosing,
    /** Its index there, or its key as the rules spell it. */
    readonly name: string | number = '',
    /** Under `ignoreKeyCase`, the rules that may apply to it, which say how its keys are spelled. */
    private readonly spelling?: readonly Rule[],
  ) {
    if (parent instanceof Part) this.depth = parent.depth + 1;
    else for (let outer = parent; outer; outer = outer.parent) this.depth++;
    limitDepth(this.depth);
    this.type = scalarType(value);
    if (!this.type) this.problem = typeof value === 'object' ? this.open(value as object) : NOT_JSON;
  }

  get isContainer(): boolean {
    return this.type === 'object' || this.type === 'array';
  }

  /** The container that it lies in. */
  get holder(): Part | undefined {
    return this.parent instanceof Part ? this.parent : undefined;
  }

  get path(): Path {
    const path: PropertyKey[] = [];
    for (let part: Part = this; part.parent instanceof Part; part = part.parent) {
      path.push(typeof part.name === 'number' ? part.name : part.parent.spell(part.name));
    }
    return path.reverse();
  }

  /** How it was sent, in a body that lost something as it was decoded. */
  get sent(): unknown {
    return this.mode.sent?.(this.path);
  }

  item(index: number): Part {
    return this.inner(this.items[index], index);
  }

  field(key: string): Part {
    const known = this.opened?.get(key);
    if (known) return known;
    const part = this.inner(this.fields.get(key), key);
    if (part.isContainer) this.opened = (this.opened ?? new Map()).set(key, part);
    return part;
  }

  /** A key as the user's value holds it. */
  spell(key: string): PropertyKey {
    return this.heldAs?.get(key) ?? key;
  }

  /** A copy of all that lies here, for comparing it whole. `replace` gives what stands for a part that is not JSON. */
  toJson(replace: (stray: Part) => unknown, copies = new Map<unknown, unknown>()): unknown {
    if (!this.isContainer) return this.problem ? replace(this) : this.value;
    if (copies.has(this.value)) return copies.get(this.value);
    const copy = this.type === 'array' ? [] : Object.create(null);
    for (let index = 0; index < this.items.length; index++) copy.push(this.item(index).toJson(replace, copies));
    for (const key of this.fields.keys()) copy[key] = this.field(key).toJson(replace, copies);
    copies.set(this.value, copy);
    return copy;
  }

  private inner(value: unknown, name: string | number): Part {
    const spelling = this.spelling && typeof value === 'object' ? mayApplyWithin(this.spelling, name) : undefined;
    return new Part(value, this.mode, this, name, spelling);
  }

  private open(value: object): KeywordProblem | undefined {
    for (let outer = this.parent; outer; outer = outer.parent) {
      if (outer.value === value) return { code: 'type', keyword: 'cycle' };
    }
    try {
      if (value instanceof Unreadable) throw value.error;
      if (!Array.isArray(value)) return this.openObject(value);
      // Reading every item now finds a getter that throws.
      const items = new Array(value.length);
      for (let index = 0; index < items.length; index++) items[index] = value[index];
      this.items = items;
      this.type = 'array';
      return undefined;
    } catch (error) {
      this.value = undefined;
      return { code: 'unreadable', keyword: 'unreadable', error: unlessFatal(error) };
    }
  }

  private openObject(object: object): KeywordProblem | undefined {
    const keyed = openKeyed(object, this.mode);
    if (!keyed) return NOT_JSON;
    if (keyed.clashes.length > 0) return { code: 'ambiguous-key', keyword: 'ambiguousKeys', keys: keyed.clashes[0] };

    const fields = new Map<string, unknown>();
    const spellings = this.spelling && spellingsOf(this.spelling);
    for (const key of keyed.keys()) {
      const text = typeof key === 'string' ? key : textOf(key);
      if (text === undefined) return NOT_JSON;
      let held: unknown;
      try {
        held = keyed.read(key);
      } catch (error) {
        held = new Unreadable(unlessFatal(error));
      }
      if (held === undefined) continue;
      if (text === key && !spellings) fields.set(text, held);
      else {
        this.heldAs ??= new Map();
        // A key that the rules spell in several ways is given under each, or only one of those rules would see it.
        for (const name of spellings?.get(foldCase(text)) ?? [text]) {
          fields.set(name, held);
          this.heldAs.set(name, typeof key === 'symbol' || typeof key === 'number' ? key : text);
        }
      }
    }
    this.fields = fields;
    this.isRow = isOrmRow(object);
    this.type = 'object';
    return undefined;
  }
}

function textOf(key: unknown): string | undefined {
  if (typeof key === 'symbol') return key.description;
  return Object(key) === key ? undefined : String(key);
}

/** The narrowest type of a value that is JSON, and no container. */
export function scalarType(value: unknown): JsonType | undefined {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  if (Number.isFinite(value)) return Number.isInteger(value) ? 'integer' : 'number';
  return value === null ? 'null' : undefined;
}
