import { compileBlockOrSchema } from '../../schema/compile';
import type { Node, Place, RulesNode } from '../../schema/node';
import { type Demand, FLAG, readOptions } from '../../schema/read-options';
import { SchemaError } from '../../schema/schema-error';
import type { Keyed } from '../../values/keyed';
import { isPlain } from '../../values/kind';
import { toStep } from '../../values/path';
import { show } from '../../values/show';
import { checkSafely } from '../walk/checker';
import type { Walk } from '../walk/walk';

export interface CheckOptions {
  /** Skips the check and runs the block. */
  readonly unwrapBlock?: boolean | undefined;
  /** Skips both the check and the block. */
  readonly skip?: boolean | undefined;
  /** Names the scope of the block. */
  readonly name?: string | undefined;
}

const OPTIONS: Record<keyof CheckOptions, Demand> = {
  unwrapBlock: FLAG,
  skip: FLAG,
  name: ['text', (value) => typeof value === 'string'],
};

/** What each check takes after its own arguments. */
export type Then = [block?: unknown, options?: unknown];

type Position = Pick<Walk, 'keys' | 'parents' | 'depth' | 'rule' | 'settings' | 'faults' | 'scopeName'>;

function positionOf({ keys, parents, depth, rule, settings, faults, scopeName }: Walk): Position {
  return { keys, parents, depth, rule, settings, faults, scopeName };
}

/** One run of a rule block on one value: what the checks of its scope share. */
export class BlockRun {
  passed = true;
  ended = false;
  isNoObject = false;
  wideObject: Keyed | undefined = undefined;
  /** Shared by the calls of `requiredKey`, so that many missing keys do not each go through all the others. */
  findLookalike: ((key: PropertyKey) => unknown) | undefined = undefined;
  readonly depth: number;
  readonly place: Place;
  readonly name: string;
  /** Where the walk stood as the block began. */
  private readonly start: Position;
  /** Where the walk stood as each check began. An inner block may call a check of an outer scope. */
  private readonly outer: Position[] = [];

  constructor(
    readonly node: RulesNode,
    readonly value: unknown,
    readonly walk: Walk,
  ) {
    this.depth = walk.depth;
    this.place = walk.place();
    this.start = positionOf(walk);
    const named = walk.scopeName?.depth === walk.depth ? walk.scopeName.name : undefined;
    this.name = named ?? (walk.depth === 0 ? '(root)' : String(walk.keys[walk.depth - 1]));
  }

  /** Puts the walk at this scope's value, until `end`. Gives `undefined`, and needs no `end`, for a check to skip. */
  begin(method: string, [block, options]: Then): { block: Node | undefined; unwrapped: boolean } | undefined {
    if (this.ended)
      throw new SchemaError(`${method}(): called after its rule block returned, but checks are synchronous.`);
    const { unwrapBlock = false, skip = false, name } = readOptions(`${method}()`, options as CheckOptions, OPTIONS);
    if (looksLikeOptions(block)) {
      throw new SchemaError(
        `${method}(): ${show(block)} stands where the block goes. Pass undefined before the options.`,
      );
    }
    const node = block === undefined ? undefined : compileBlockOrSchema(block);
    if (skip) return undefined;
    const { walk, start } = this;
    this.outer.push(positionOf(walk));
    if (walk.depth !== this.depth) {
      walk.keys = walk.keys.slice(0, this.depth);
      walk.parents = start.parents.slice(0, this.depth);
      walk.depth = this.depth;
    }
    walk.settings = start.settings;
    walk.faults = start.faults;
    walk.rule = name ?? start.rule;
    const descends = method === 'givenKey' || method === 'requiredKey' || method === 'each';
    walk.scopeName =
      descends && name === undefined ? undefined : { name: name ?? this.name, depth: this.depth + Number(descends) };
    return { block: node, unwrapped: unwrapBlock };
  }

  end(): void {
    Object.assign(this.walk, this.outer.pop());
  }

  record(verdict: boolean): boolean {
    if (!verdict) this.passed = false;
    return verdict;
  }

  /** A check of the value itself, followed by its block. */
  check(method: string, then: Then, test: () => boolean): void {
    const check = this.begin(method, then);
    if (check === undefined) return;
    try {
      if ((check.unwrapped || this.record(test())) && check.block)
        this.record(checkSafely(check.block, this.value, this.walk));
    } catch (error) {
      this.record(this.walk.threw(error, this.depth, this.value));
    } finally {
      this.end();
    }
  }

  /** Moves the walk to a key, and gives `false` if the key is ambiguous. The caller moves the walk back. */
  stepTo(keyed: Keyed | undefined, key: unknown): boolean {
    const { walk } = this;
    walk.depth = this.depth;
    if (keyed) walk.enter(this.value as object);
    else walk.parents[walk.depth++] = this.value;
    walk.keys[this.depth] = toStep(keyed ? keyed.spell(key) : key);
    const keys = keyed?.clash(key);
    return (
      !keys || this.record(walk.fail({ is: 'ambiguous', code: 'ambiguous-key', keys, inSchema: false }, undefined))
    );
  }
}

function looksLikeOptions(block: unknown): boolean {
  if (!isPlain(block) || (typeof block.skip !== 'boolean' && typeof block.unwrapBlock !== 'boolean')) return false;
  return Object.keys(block).every((key) => Object.hasOwn(OPTIONS, key));
}
