import { cached } from '../../values/collect';
import type { ExportContext } from './context';
import type { Keywords } from './drafts';

/** The parts of one export that are reached through `$ref`. */
export class Definitions {
  readonly bodies: Record<string, Keywords> = {};
  readonly #ids = new Map<unknown, number>();
  /** The parts being described, and those that have a name. */
  readonly #parts = new Map<string, { name?: string }>();
  #named = 0;

  /** A part that turns out to contain itself becomes a definition. Any other is written in place. */
  recursive(identity: readonly unknown[], context: ExportContext, build: () => Keywords): Keywords {
    const { extraKeys, indifferentAccess, ignoreKeyCase } = context.options;
    const key = this.#key([...identity, context.side, context.negated, extraKeys, !indifferentAccess, !ignoreKeyCase]);
    const met = this.#parts.get(key);
    if (met) return this.#refer(met, context);

    const part: { name?: string } = {};
    this.#parts.set(key, part);
    const body = build();
    if (part.name === undefined) {
      this.#parts.delete(key);
      return body;
    }
    this.bodies[part.name] = body;
    return this.#refer(part, context);
  }

  /** A part that is defined once, however often it is used. */
  shared(text: string, context: ExportContext, build: (name: string) => Keywords): Keywords {
    const part = cached(this.#parts, this.#key([text]), (): { name?: string } => ({}));
    const reference = this.#refer(part, context);
    this.bodies[part.name as string] ??= build(part.name as string);
    return reference;
  }

  #refer(part: { name?: string }, context: ExportContext): Keywords {
    part.name ??= `schema${++this.#named}`;
    return { $ref: `#/${context.draft.definitions}/${part.name}` };
  }

  #key(identity: readonly unknown[]): string {
    return identity.map((item) => cached(this.#ids, item, () => this.#ids.size)).join();
  }
}
